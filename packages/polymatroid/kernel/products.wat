;; The inner loop of the blocked Cholesky factorisation in WebAssembly SIMD. `npm run build:kernel`
;; assembles it into src/kernel-bytes.ts; src/kernel.ts holds the same routine in plain JavaScript.
(module
  (import "env" "memory" (memory 0))

  ;; Two rows at $a and four at $b, $stride bytes apart: c[i][j] -= a[i] · b[j] over $length bytes.
  ;; Eight sums, two operands and a product fit the sixteen registers of x86-64.
  (func $subtractTwoRows (param $c i32) (param $a i32) (param $b i32) (param $stride i32) (param $length i32)
    (local $end i32) (local $a1 i32) (local $b1 i32) (local $b2 i32) (local $b3 i32)
    (local $x0 v128) (local $x1 v128) (local $y v128)
    (local $s00 v128) (local $s01 v128) (local $s02 v128) (local $s03 v128)
    (local $s10 v128) (local $s11 v128) (local $s12 v128) (local $s13 v128)
    (local.set $end (i32.add (local.get $a) (local.get $length)))
    (local.set $a1 (i32.add (local.get $a) (local.get $stride)))
    (local.set $b1 (i32.add (local.get $b) (local.get $stride)))
    (local.set $b2 (i32.add (local.get $b1) (local.get $stride)))
    (local.set $b3 (i32.add (local.get $b2) (local.get $stride)))
    (loop $next
      (local.set $x0 (v128.load (local.get $a)))
      (local.set $x1 (v128.load (local.get $a1)))
      (local.set $y (v128.load (local.get $b)))
      (local.set $s00 (f64x2.add (local.get $s00) (f64x2.mul (local.get $x0) (local.get $y))))
      (local.set $s10 (f64x2.add (local.get $s10) (f64x2.mul (local.get $x1) (local.get $y))))
      (local.set $y (v128.load (local.get $b1)))
      (local.set $s01 (f64x2.add (local.get $s01) (f64x2.mul (local.get $x0) (local.get $y))))
      (local.set $s11 (f64x2.add (local.get $s11) (f64x2.mul (local.get $x1) (local.get $y))))
      (local.set $y (v128.load (local.get $b2)))
      (local.set $s02 (f64x2.add (local.get $s02) (f64x2.mul (local.get $x0) (local.get $y))))
      (local.set $s12 (f64x2.add (local.get $s12) (f64x2.mul (local.get $x1) (local.get $y))))
      (local.set $y (v128.load (local.get $b3)))
      (local.set $s03 (f64x2.add (local.get $s03) (f64x2.mul (local.get $x0) (local.get $y))))
      (local.set $s13 (f64x2.add (local.get $s13) (f64x2.mul (local.get $x1) (local.get $y))))
      (local.set $a (i32.add (local.get $a) (i32.const 16)))
      (local.set $a1 (i32.add (local.get $a1) (i32.const 16)))
      (local.set $b (i32.add (local.get $b) (i32.const 16)))
      (local.set $b1 (i32.add (local.get $b1) (i32.const 16)))
      (local.set $b2 (i32.add (local.get $b2) (i32.const 16)))
      (local.set $b3 (i32.add (local.get $b3) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $a) (local.get $end))))
    (v128.store offset=0 (local.get $c) (f64x2.sub (v128.load offset=0 (local.get $c)) (f64x2.add
      (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $s00) (local.get $s01))
      (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $s00) (local.get $s01)))))
    (v128.store offset=16 (local.get $c) (f64x2.sub (v128.load offset=16 (local.get $c)) (f64x2.add
      (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $s02) (local.get $s03))
      (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $s02) (local.get $s03)))))
    (local.set $c (i32.add (local.get $c) (local.get $stride)))
    (v128.store offset=0 (local.get $c) (f64x2.sub (v128.load offset=0 (local.get $c)) (f64x2.add
      (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $s10) (local.get $s11))
      (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $s10) (local.get $s11)))))
    (v128.store offset=16 (local.get $c) (f64x2.sub (v128.load offset=16 (local.get $c)) (f64x2.add
      (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23 (local.get $s12) (local.get $s13))
      (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31 (local.get $s12) (local.get $s13))))))

  ;; The same for four rows at $a, with every argument counted in numbers instead of bytes.
  (func (export "subtractProducts") (param $c i32) (param $a i32) (param $b i32) (param $stride i32) (param $length i32)
    (local.set $c (i32.shl (local.get $c) (i32.const 3)))
    (local.set $a (i32.shl (local.get $a) (i32.const 3)))
    (local.set $b (i32.shl (local.get $b) (i32.const 3)))
    (local.set $stride (i32.shl (local.get $stride) (i32.const 3)))
    (local.set $length (i32.shl (local.get $length) (i32.const 3)))
    (call $subtractTwoRows (local.get $c) (local.get $a) (local.get $b) (local.get $stride) (local.get $length))
    (call $subtractTwoRows
      (i32.add (local.get $c) (i32.shl (local.get $stride) (i32.const 1)))
      (i32.add (local.get $a) (i32.shl (local.get $stride) (i32.const 1)))
      (local.get $b) (local.get $stride) (local.get $length))))
