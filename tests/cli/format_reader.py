"""A reader of indexes that follows docs/format.md and shares nothing with the product."""

import struct
from bisect import bisect_left, bisect_right
from functools import cached_property
from itertools import accumulate
from math import comb
from pathlib import Path

from xxhash import xxh3_64_intdigest as checksum

DNA, PROTEIN, BYTES = range(3)
FULL, FM, COMPACT = range(3)
NODE, NONE = 0x4000, 0xFFFF


def bits(value: int, first: int, count: int) -> int:
    return value >> first & (1 << count) - 1


class Container:
    """Checks every byte. A section is a list of numbers."""

    def __init__(self, path: Path) -> None:
        file = path.read_bytes()
        magic, version, count, length, table_sum, zeros, self.identity = struct.unpack_from(
            "<8sIIQQ24sQ", file)
        assert (magic, version, length, zeros) == (b"\x89SFX\r\n\x1a\n", 1, len(file), bytes(24))
        table = file[length - 64 * count:]
        assert (self.identity, table_sum) == (checksum(file[:56]), checksum(table))
        self.sections: dict[str, list[int]] = {}
        end = 64
        for name, offset, size, width, _, digest in struct.iter_unpack("<32sQQIIQ", table):
            assert offset == end
            end += ((size * width + 7) // 8 + 8 + 63) // 64 * 64
            assert digest == checksum(file[offset:end])
            whole = int.from_bytes(file[offset:end], "little")
            assert whole >> size * width == 0
            self.sections[name.rstrip(b"\0").decode()] = [
                bits(whole, at * width, width) for at in range(size)]
        assert end == length - len(table)

    def __getitem__(self, name: str) -> list[int]:
        return self.sections[name]


def shards(path: Path) -> list["Index"]:
    if path.is_file():
        return [Index(path)]
    identities = Container(path / "suffice.manifest")["manifest.shards"]
    found = [Index(path / f"shard-{identity:016x}.sfx") for identity in identities]
    assert [shard.file.identity for shard in found] == identities
    return found


def word_of(number: int, ones: int, size: int = 64) -> int:
    """The string of `size` bits that has this many ones and this number."""
    if size == 16:
        word = 0
        for bit in reversed(range(16)):
            if number >= comb(bit, ones):
                number, ones, word = number - comb(bit, ones), ones - 1, word | 1 << bit
        return word
    half, in_low = size // 2, 0
    while number >= (skipped := comb(half, in_low) * comb(half, ones - in_low)):
        number, in_low = number - skipped, in_low + 1
    low, high = divmod(number, comb(half, ones - in_low))
    return word_of(low, in_low, half) | word_of(high, ones - in_low, half) << half


def decoded_block(coded: int) -> int:
    mixed = [word for word in range(16) if bits(coded, word, 1)]
    block = sum((2**64 - 1) << 64 * word for word in range(16) if bits(coded, 16 + word, 1))
    at = 32 + 6 * len(mixed)
    for place, word in enumerate(mixed):
        ones = bits(coded, 32 + 6 * place, 6)
        width = (comb(64, ones) - 1).bit_length()
        block |= word_of(bits(coded, at, width), ones) << 64 * word
        at += width
    return block


class Lines:
    """The digits of a wavelet tree of the profiles full and fm."""

    def __init__(self, file: Container, name: str) -> None:
        self.lines, self.blocks = file[name], file[name + ".blocks"]

    def digit(self, place: int) -> int:
        first = 128 + place % 128 // 64 * 192 + place % 64
        return sum(bits(self.lines[place // 128], first + 64 * bit, 1) << bit for bit in range(3))

    def rank(self, digit: int, place: int) -> int:
        line = place // 128
        middle = 128 * line + 64
        between = sum(self.digit(at) == digit for at in range(*sorted([middle, place])))
        return (bits(self.blocks[line // 512], 64 * digit, 64)
                + bits(self.lines[line], 16 * digit, 16)
                + (between if place >= middle else -between))


class Blocks:
    """The digits of the profile compact."""

    def __init__(self, file: Container) -> None:
        self.blocks, self.ones_before = [], []
        for number, entry in enumerate(file["bwt.blocks"]):
            ones, plain, coded = (bits(file["bwt.groups"][number // 64], 64 * field, 64)
                                  for field in range(3))
            ones, place, kind = ones + bits(entry, 0, 16), bits(entry, 16, 14), entry >> 30
            block = 2**1024 - 1 if kind == 1 else 0
            if kind == 2:
                block = file["bwt.plain"][plain + place]
                ones -= bits(block, 0, 512).bit_count()
            elif kind == 3:
                block = decoded_block(int.from_bytes(
                    bytes(file["bwt.coded"][coded + place:coded + place + 160]), "little"))
            self.blocks.append(block)
            self.ones_before.append(ones)

    def digit(self, place: int) -> int:
        return bits(self.blocks[place // 1024], place % 1024, 1)

    def rank(self, digit: int, place: int) -> int:
        block, offset = divmod(place, 1024)
        ones = self.ones_before[block] + bits(self.blocks[block], 0, offset).bit_count()
        return ones if digit == 1 else place - ones


class WaveletTree:
    def __init__(self, index: "Index", name: str) -> None:
        self.index, compact = index, index.profile == COMPACT
        self.digits = Blocks(index.file) if compact else Lines(index.file, name)
        lengths = [sum(index.counts[symbol] for symbol in self.leaves(NODE + node))
                   for node in range(len(index.nodes))]
        self.starts = [0, *accumulate(size + -size % (1024 if compact else 1) for size in lengths)]

    def leaves(self, child: int) -> list[int]:
        if child < NODE or child == NONE:
            return [child] if child < NODE else []
        return [leaf for below in self.index.nodes[child - NODE] for leaf in self.leaves(below)]

    def descend(self, row: int, symbol: int | None = None) -> tuple[int, int]:
        """A symbol, by default that of the row, and how often it stands before the row."""
        child = NODE
        while child >= NODE:
            start, children = self.starts[child - NODE], self.index.nodes[child - NODE]
            digit = self.digits.digit(start + row) if symbol is None else next(
                digit for digit in range(8) if symbol in self.leaves(children[digit]))
            row = self.digits.rank(digit, start + row) - self.digits.rank(digit, start)
            child = children[digit]
        return child, row


class Index:
    def __init__(self, path: Path) -> None:
        self.file = Container(path)
        record = bytes(self.file["metadata"])
        self.alphabet, self.profile, self.q, self.rate, self.runs, symbols = struct.unpack_from(
            "<BBIIQQ", record)
        *self.counts, nodes = struct.unpack_from(f"<{symbols + 1}Q", record, 26)
        self.nodes = list(struct.iter_unpack("<8H", record[34 + 8 * symbols:]))
        assert len(self.nodes) == nodes
        *self.first_rows, self.size = [0, *accumulate(self.counts)]
        self.starts = self.file["documents.starts"]
        self.bwt = WaveletTree(self, "bwt")

    def rows(self, symbols: list[int]) -> range:
        """Backward search."""
        span = [0, self.size]
        for symbol in reversed(symbols):
            if self.counts[symbol] == 0:
                return range(0)
            span = [self.first_rows[symbol] + self.bwt.descend(row, symbol)[1] for row in span]
        return range(*span)

    @cached_property
    def steps(self) -> list[tuple[int, int]]:
        """For each row, the symbol before its suffix and the row of that symbol's."""
        ranks = [self.bwt.descend(row) for row in range(self.size)]
        return [(symbol, self.file["terminators"][rank] if symbol == 0 and self.profile == COMPACT
                 else self.first_rows[symbol] + rank) for symbol, rank in ranks]

    def samples(self) -> dict[int, int]:
        """The position of each sampled row."""
        file = self.file
        if self.profile == COMPACT:
            before = [file["sampled.groups"][bucket // 256] + count
                      for bucket, count in enumerate(file["sampled.buckets"])]
            return {256 * (bisect_right(before, sample) - 1) + file["sampled"][sample]:
                    value * self.rate for sample, value in enumerate(file["samples"])}
        marked = [row for row in range(self.size)
                  if self.rate == 1 or bits(file["pos.marks"][row // 448], 64 + row % 448, 1)]
        return dict(zip(marked, file["pos"], strict=True))

    @cached_property
    def pos(self) -> list[int]:
        samples = self.samples()

        def locate(row: int) -> int:
            return samples[row] if row in samples else locate(self.steps[row][1]) + 1

        return [locate(row) for row in range(self.size)]

    def symbols(self) -> list[int]:
        """The text of the profile compact, or of dna."""
        if self.profile == COMPACT:
            row, backwards = self.counts[0] - 1, [0]
            while len(backwards) < self.size:
                symbol, row = self.steps[row]
                backwards.append(symbol)
            return backwards[::-1]
        pairs, unknown = self.file["text"], self.file["text.unknown"]
        return [[1, 2, 3, 5, 0, 4][bits(pairs[at // 64], at % 64, 1)
                                   + 2 * bits(pairs[at // 64], 64 + at % 64, 1)
                                   + 4 * bits(unknown[at // 64], at % 64, 1)]
                for at in range(self.size)]

    def letter(self, position: int, symbol: int) -> int:
        if self.alphabet == BYTES or symbol == 0:
            return max(symbol - 1, 0)
        plain, unknown = ((" ACGNT"[symbol], "N") if self.alphabet == DNA
                          else (chr(ord("A") + symbol - 1), "X"))
        changes = bisect_left(self.file["spelling.changes"], position + 1)
        style = self.file["spelling.styles"][changes - 1] if changes else ord(unknown)
        letter = {unknown: chr(bits(style, 0, 8)), "T": "TU"[bits(style, 9, 1)]}.get(plain, plain)
        return ord(letter.lower() if bits(style, 8, 1) else letter)

    def documents(self) -> list[tuple[bytes, bytes, bytes]]:
        """Name, description and letters."""
        text = bytes(self.file["text"] if self.alphabet != DNA and self.profile != COMPACT
                     else [self.letter(*pair) for pair in enumerate(self.symbols())])
        labels, cuts = bytes(self.file["documents.labels"]), self.file["documents.label_starts"]
        return [(labels[cuts[2 * at]:cuts[2 * at + 1]], labels[cuts[2 * at + 1]:cuts[2 * at + 2]],
                 text[self.starts[at]:self.starts[at + 1] - 1]) for at in range(self.counts[0])]

    def byte_table(self, name: str) -> list[int]:
        small, large = self.file[name], self.file[name + ".large"]
        return [value if value < 255 else large[self.file[name + ".blocks"][row // 64]
                                                + small[row - row % 64:row].count(255)]
                for row, value in enumerate(small)]
