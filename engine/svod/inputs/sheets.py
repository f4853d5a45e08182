"""The rows of a CSV file or of a sheet of a workbook, one at a time and with their line numbers."""

from __future__ import annotations

import codecs
import csv
import re
import warnings
import zipfile
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import chain, islice, repeat
from pathlib import Path
from typing import Any, TextIO

from svod.errors import InputError, Place, Text
from svod.inputs.files import unreadable, wide_encoding

Row = tuple[int, list[Any]]
MOST_UNPACKED_BYTES = 500_000_000
_BLOCK_CELLS = 500_000
_BLANK = " \t\u00a0\x1a"
_BLOCK = 1 << 20
_UNCOMPUTED = re.compile(rb"</f>(?:<v ?/>|<v></v>|</c>)")
_SAVE_AGAIN = Text("Save it as CSV or XLSX.", "Сохраните его как CSV или XLSX.")


@dataclass(frozen=True)
class Block:
    """Some rows, by column. `overlong` are the positions of those that hold something beyond the header."""

    lines: Sequence[int]
    columns: Sequence[Sequence[Any]]
    overlong: Sequence[int] = ()

    @staticmethod
    def of(rows: Iterable[Row], width: int) -> Block:
        lines, overlong, cells = list[int](), [], []
        for line, row in rows:
            if len(row) != width:
                overlong += [len(lines)] if any(str(cell).strip() for cell in row[width:]) else []
                row = (row + [""] * width)[:width]
            lines.append(line)
            cells += row
        return Block(lines, [cells[i::width] for i in range(width)], overlong)


@dataclass(frozen=True)
class Sheet:
    """One way to read a file: as text with a delimiter, or as the named sheet of a workbook."""

    path: Path
    name: str = ""
    delimiter: str = ""
    encoding: str = ""
    uncomputed: bool = False

    def place(self, line: int = 0) -> Place:
        return Place(f"{self.path} [{self.name}]" if self.name else str(self.path), line)

    def rows(self) -> Generator[Row, None, None]:
        """Rows with nothing in them are left out."""
        if not self.delimiter:
            yield from self._workbook_rows()
            return
        with self._opened() as file:
            yield from ((first, cells) for first, _, cells in self._records(file, 1) if cells)

    def blocks(self, after: int, width: int, size: int) -> Iterator[Block]:
        """The rows that begin below a line, up to `size` at a time, each cut or filled out to `width` cells."""
        size, rows = max(1, min(size, _BLOCK_CELLS // width)), (row for row in self.rows() if row[0] > after)
        if not self.delimiter:
            while (block := Block.of(islice(rows, size), width)).lines:
                yield block
        elif first := next(rows, None):
            rows.close()
            yield from (block for block in self._text_blocks(first[0], width, size) if block.lines)

    def _opened(self) -> TextIO:
        return self.path.open(encoding=self.encoding, errors="replace", newline="")

    def _records(self, lines: Iterable[str], start: int) -> Iterator[tuple[int, int, list[str]]]:
        """Each row with its first line and the line after its last. A blank row has no cells."""
        # Strict, or one stray quotation mark would swallow the rows below it.
        reader, line = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True), start
        try:
            for cells in reader:
                yield line, (line := start + reader.line_num), cells if "".join(cells).strip(_BLANK) else []
        except csv.Error as error:
            cause = Text(f"the row cannot be split into cells ({error})", f"строка не делится на ячейки ({error})")
            raise InputError(
                cause, Text("Check its quotation marks.", "Проверьте кавычки."), self.place(line)
            ) from None

    def _text_blocks(self, line: int, width: int, size: int) -> Iterator[Block]:
        def rows_until(lines: Iterable[str], end: int) -> Iterator[Row]:
            nonlocal line
            for first, line, cells in self._records(lines, line):  # noqa: B020
                if cells:
                    yield first, cells
                if line >= end:
                    return

        with self._opened() as file:
            rest = islice(file, line - 1, None)
            while lines := list(islice(rest, size)):
                if cells := self._split_at_once(lines, width):
                    block = Block(range(line, line := line + len(lines)), [cells[i::width] for i in range(width)])
                else:  # a quoted cell may run on past the last of these lines
                    block = Block.of(rows_until(chain(lines, rest), line + len(lines)), width)
                del lines, cells
                yield block

    def _split_at_once(self, lines: list[str], width: int) -> list[str]:
        """Every cell of the lines, if they are full rows in which the CSV reader would find nothing to do."""
        delimiter = self.delimiter
        text = "\n" + "".join(lines).replace("\r\n", "\n").removesuffix("\n") + "\n"
        if '"' in text or "\r" in text or set(map(str.count, lines, repeat(delimiter))) != {width - 1}:
            return []
        if re.search(f"\n[{_BLANK}{delimiter}]*\n", text) or max(map(len, lines)) > csv.field_size_limit():
            return []
        text = text.replace("\n", delimiter)
        return [] if delimiter + " " in text else text[1:-1].split(delimiter)

    def _workbook_rows(self) -> Generator[Row, None, None]:
        with ExitStack() as stack:
            views = [_workbook(self.path, stack, values) for values in (True, False)[: 1 + self.uncomputed]]
            try:
                for view in views:
                    view[self.name].reset_dimensions()  # some programs state a wrong extent
                formulas = views[1][self.name].values if self.uncomputed else repeat(())
                for line, (row, typed) in enumerate(zip(views[0][self.name].rows, formulas, strict=False), 1):
                    cells = [_shown(cell, typed[i] if typed else None) for i, cell in enumerate(row)]
                    if any(str(cell).strip() for cell in cells):
                        yield line, cells
            except Exception as error:  # openpyxl has no family of errors of its own
                raise _damaged(self.path) from error


def _shown(cell: Any, formula: Any) -> Any:
    """A formula that was never computed must not pass for an empty cell, nor 1 % for 0.01 of the column's unit."""
    if cell.value is None:
        return "" if formula is None or cell.data_type == "str" else str(formula)
    if type(cell.value) in (int, float) and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{cell.value * 100:.12e} %" if abs(cell.value) < 1e-6 else f"{cell.value * 100:.12g} %"
    return cell.value


def _damaged(path: Path) -> InputError:
    cause = Text("the file is damaged, or is not an XLSX workbook", "файл повреждён или не является книгой XLSX")
    return InputError(cause, _SAVE_AGAIN, Place(str(path)))


def _workbook(path: Path, stack: ExitStack, values: bool = True) -> Any:
    import openpyxl

    file = stack.enter_context(path.open("rb"))
    try:
        with warnings.catch_warnings(action="ignore"):
            return openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)
    except Exception as error:
        raise _damaged(path) from error


def _has_uncomputed_formulas(archive: zipfile.ZipFile) -> bool:
    for name in archive.namelist():
        if name.startswith("xl/worksheets/"):
            with archive.open(name) as part:
                tail = b""
                while block := part.read(_BLOCK):
                    if _UNCOMPUTED.search(tail + block):
                        return True
                    tail = block[-16:]
    return False


def _workbook_sheets(path: Path, wanted: str | None) -> list[Sheet]:
    try:
        with zipfile.ZipFile(path) as archive:
            too_large = sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES
            uncomputed = not too_large and _has_uncomputed_formulas(archive)
    except Exception as error:
        raise _damaged(path) from error
    if too_large:
        most = MOST_UNPACKED_BYTES // 10**6
        cause = Text(f"the workbook unpacks to over {most} MB", f"распакованная книга больше {most} МБ")
        remedy = Text("Save the sheet as CSV, which has no limit.", "Сохраните лист как CSV: для него предела нет.")
        raise InputError(cause, remedy, Place(str(path)))
    with ExitStack() as stack:
        pages = _workbook(path, stack).worksheets
    names = [page.title for page in pages if wanted or page.sheet_state == "visible"]
    chosen = [name for name in names if not wanted or name.strip().lower() == wanted.strip().lower()]
    if not chosen:
        cause = Text(f"there is no sheet {wanted}", f"нет листа {wanted}")
        raise InputError(cause, Text("The sheets are: ", "Листы: ") + "; ".join(names) + ".", Place(str(path)))
    return [Sheet(path, name, uncomputed=uncomputed) for name in chosen]


def _encoding(path: Path, start: bytes) -> str:
    if encoding := wide_encoding(start):
        return encoding
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        try:
            while block := file.read(_BLOCK):
                decoder.decode(block)
        except UnicodeDecodeError:
            return "cp1251"
    return "utf-8-sig"


def sheets_of(path: Path, sheet: str | None = None) -> list[Sheet]:
    """Every way in which the file might hold a table. The content decides, not the ending of the name."""
    try:
        if path.is_fifo() or path.is_char_device():
            cause = Text("a table is read more than once, so it cannot be a pipe", "таблицу нельзя читать из потока")
            raise InputError(cause, Text("Save it as a file.", "Сохраните её в файл."), Place(str(path)))
        with path.open("rb") as file:
            start = file.read(4096)
    except OSError as error:
        raise unreadable(path, error) from None
    if not start:
        raise InputError(
            Text("the file is empty", "файл пуст"), Text("Is it the right file?", "Тот ли это файл?"), Place(str(path))
        )
    if start.startswith(b"PK\x03\x04"):
        return _workbook_sheets(path, sheet)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        cause = Text("this is an old XLS or a locked workbook", "это старая книга XLS или книга с паролем")
        raise InputError(cause, _SAVE_AGAIN, Place(str(path)))
    if sheet:
        cause = Text("a text file has no sheets", "в текстовом файле нет листов")
        raise InputError(cause, Text("Do not name a sheet.", "Не указывайте лист."), Place(str(path)))
    encoding = _encoding(path, start)
    return [Sheet(path, delimiter=delimiter, encoding=encoding) for delimiter in ";\t,|"]
