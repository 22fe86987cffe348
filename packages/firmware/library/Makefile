# make host  builds a program that turns lines of readings into frames: see extras/host.c.
# make avr   builds the library for an AVR, and prints its size.

CFLAGS ?= -O2
WARNINGS ?= -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror
MCU ?= atmega328p
AVR_CFLAGS ?= -Os -mcall-prologues -mrelax -mstrict-X -fno-move-loop-invariants

# The host takes any reading that the format allows. With 16, it refuses those that such a sensor would.
HOST_READING_BITS ?= 32

SOURCES = $(wildcard src/*.c)

# Always rebuilt, since the flags may have changed.
.PHONY: host avr clean

host:
	$(CC) -std=c99 $(WARNINGS) -Isrc -DRATEFLOW_READING_BITS=$(HOST_READING_BITS) $(CPPFLAGS) $(CFLAGS) \
		$(SOURCES) extras/host.c $(LDFLAGS) -o host

avr:
	avr-gcc -std=c99 $(WARNINGS) -mmcu=$(MCU) $(AVR_CFLAGS) -c $(SOURCES)
	avr-ar rcs librateflow.a $(notdir $(SOURCES:.c=.o))
	rm $(notdir $(SOURCES:.c=.o))
	avr-size -t librateflow.a

clean:
	rm -f host librateflow.a
