"""Writes the tokenize module's tokens in the form that ReferenceTokens.java reads.

Usage: tokenize_tokens.py STEP [FOLDER]
It takes every STEP-th .py file below FOLDER, by default this Python's standard library.
"""

import io
import itertools
import pathlib
import struct
import sys
import sysconfig
import tokenize
import warnings


def string(text):
    data = text.encode("utf-8")
    return struct.pack(">i", len(data)) + data


def units(text):
    return len(text) if text.isascii() else len(text.encode("utf-16-le")) // 2


def tokens(text):
    """Yields each token's kind, UTF-16 offsets, line, and column from 1."""
    lines = text.split("\n")
    starts = [0, *itertools.accumulate(units(line) + 1 for line in lines)]

    def place(row, column):
        # The tokens that close an unfinished last line lie past the text. Its end stands for them.
        row, column = min((row, column), (len(lines), len(lines[-1])))
        return starts[row - 1] + units((lines[row - 1] + "\n")[:column]), row, column + 1

    for token in tokenize.generate_tokens(io.StringIO(text, newline="\n").readline):
        kind = tokenize.tok_name[token.exact_type]
        start, line, column = place(*token.start)
        yield "EOF" if kind == "ENDMARKER" else kind, start, place(*token.end)[0], line, column


def record(name, data):
    try:
        encoding, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
        text = data.decode(encoding)
        found = list(tokens(text))
    except (SyntaxError, SystemError, UnicodeError, tokenize.TokenError) as refusal:
        return string(name) + string(f"{type(refusal).__name__}: {refusal.args[0]}")
    rows = b"".join(string(kind) + struct.pack(">4i", *numbers) for kind, *numbers in found)
    return string(name) + string("") + string(text) + rows + string("")


def main(step, folder=sysconfig.get_path("stdlib")):
    warnings.simplefilter("ignore")
    root = pathlib.Path(folder)
    names = sorted(path.relative_to(root) for path in root.rglob("*.py") if path.is_file())
    names = [name for name in names if "site-packages" not in name.parts]
    for name in names[:: int(step)]:
        sys.stdout.buffer.write(record(name.as_posix(), (root / name).read_bytes()))
    sys.stdout.buffer.write(string(""))


main(*sys.argv[1:])
