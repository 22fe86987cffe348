import { avrInstruction, CPU } from "avr8js";
import { driver, strict } from "./build.ts";
import { bytesOf, resultsOf } from "./calls.ts";

const [DATA, MARK, STACK_LOW, STACK_HIGH] = [0x4a, 0x4b, 0x5d, 0x5e];

/** More than an ATmega328P has, so that codebooks beyond its 2 KB run too. */
const RAM = 0x8000;

/** Builds the library as its Makefile does, and runs the calls on a simulated ATmega328P. */
export function onAvr({ run }, calls) {
  const gcc = `avr-gcc -mmcu=atmega328p -mrelax -Wl,--defsym=__DATA_REGION_LENGTH__=${RAM - 0x100}`;
  run("make avr");
  // The library alone, with the routines of libgcc and libc that it calls.
  run(`${gcc} -nostartfiles -Wl,--whole-archive librateflow.a -Wl,--no-whole-archive -o alone.elf`);
  const [flash, data, bss] = String(run("avr-size alone.elf")).match(/\d+/g).map(Number);
  run(`${gcc} ${strict} -Os '${driver}' librateflow.a -Wl,--defsym=__stack=${RAM - 1} -o driver.elf`);
  const state = Number(/(\d+) B encoder/.exec(run("avr-nm -S -t d driver.elf"))[1]);
  const program = new Uint8Array(0x8000);
  program.set(run("avr-objcopy -O binary driver.elf driver.bin && cat driver.bin"));

  const cpu = new CPU(new Uint16Array(program.buffer), RAM);
  const [input, output] = [bytesOf(calls), []];
  let [read, mark, top, since, cycles, longest, stack, halfSet] = [0, 0, 0, 0, 0, 0, 0, false];
  cpu.readHooks[DATA] = () => input[read++];
  cpu.writeHooks[DATA] = (byte) => void output.push(byte);
  cpu.writeHooks[MARK] = (value) => {
    if (value === 0) [cycles, longest] = [cycles + cpu.cycles - since, Math.max(longest, cpu.cycles - since)];
    [mark, top, since] = [value, cpu.SP, cpu.cycles];
  };
  // The stack pointer is set a byte at a time, the high one first.
  for (const address of [STACK_HIGH, STACK_LOW])
    cpu.writeHooks[address] = () => {
      halfSet = address === STACK_HIGH;
    };
  while (mark !== 2) {
    avrInstruction(cpu);
    if (mark === 1 && !halfSet) stack = Math.max(stack, top - cpu.SP);
    if (cpu.cycles - since > 2e9) throw new Error("a call does not end");
  }
  return {
    results: resultsOf(output),
    flash: flash + data,
    ram: state + data + bss + stack,
    stack,
    cycles,
    longest,
  };
}
