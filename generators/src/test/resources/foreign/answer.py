"""Copies calls from standard input, each followed by " -> " and what NumPy or CPython answers.

A call is a method of the current generator, or an expression that makes the next one.
"""
import functools
import random
import sys

try:
    import numpy
    from numpy.random import MT19937, PCG64, PCG64DXSM, SFC64, Generator, Philox, RandomState, default_rng
except ImportError:
    numpy = None

STARTS = ("default_rng(", "Generator(", "RandomState(", "Random(")
PRIME = 1000003


def untemper(output):
    word = output
    for shift, mask in (-18, -1), (15, 0xEFC60000), (7, 0x9D2C5680), (-11, -1):
        target = word
        for _ in range(5):
            word = target ^ (word << shift if shift > 0 else word >> -shift) & mask
    return word


def fed(values):
    """The state of a Twister whose next outputs are these. A float stands for its two outputs."""
    outputs = [0]
    for value in values:
        bits = int(value * 2**53)
        outputs += [bits >> 26 << 5, bits % 2**26 << 6] if isinstance(value, float) else [value]
    return [untemper(word) for word in outputs] + [i * 2654435761 % 2**32 for i in range(len(outputs), 624)]


def twister(words):
    bits = MT19937()
    bits.state = {"bit_generator": "MT19937", "state": {"key": words, "pos": 1}}
    return bits


def Random(seed):
    if not isinstance(seed, list):
        return random.Random(seed)
    loaded = random.Random()
    loaded.setstate((3, tuple(seed + [1]), None))
    return loaded


def used():
    """How many outputs a fed Twister has given."""
    if isinstance(rng, random.Random):
        return rng.getstate()[1][-1] - 1
    return rng._bit_generator.state["state"]["pos"] - 1


def items(n):
    return list(range(100, 100 + n))


def weights(n, modulus):
    return [i * i % modulus for i in range(1, n + 1)]


def probs(n, modulus):
    return numpy.array(weights(n, modulus)) / sum(weights(n, modulus))


def shuffle(values):
    rng.shuffle(values)
    return values


def jumped(*jumps):
    global rng
    rng = Generator(rng.bit_generator.jumped(*jumps))


def advance(delta):
    rng.bit_generator.advance(delta)


def random_raw():
    raw = rng.bit_generator.random_raw()
    return raw - (raw >> 63 << 64)


@functools.lru_cache(None)
def compiled(call):
    if call.startswith(STARTS):
        return compile("globals().update(rng=%s)" % call, call, "eval")
    ours = call.startswith(("used(", "shuffle(", "jumped(", "advance(", "random_raw("))
    return compile(call if ours else "rng." + call, call, "eval")


def text(result):
    """More than 20 values are cut to their number and a checksum."""
    if result is None:
        return "done"
    values = result.tolist() if hasattr(result, "tolist") else result
    values = values if isinstance(values, list) else [values]
    if getattr(result, "dtype", None) == "uint64":
        values = [v - (v >> 63 << 64) for v in values]
    if len(values) <= 20:
        return " ".join(repr(v if isinstance(v, float) else int(v)) for v in values) or "nothing"
    if isinstance(values[0], float):
        values = numpy.array(values).view("int64").tolist()
    return "%d values, checksum %d" % (len(values), sum(v * i % PRIME for i, v in enumerate(values, 1)))


for line in sys.stdin.buffer:
    call = line.decode().rstrip("\n").split(" -> ")[0]
    if call and not call.startswith("#"):
        try:
            call += " -> " + text(eval(compiled(call)))
        except (ValueError, IndexError, OverflowError, ZeroDivisionError):
            call += " -> error"
    sys.stdout.buffer.write(call.encode() + b"\n")
