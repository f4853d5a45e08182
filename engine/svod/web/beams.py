"""The residual class of uploaded beam tests."""

from __future__ import annotations

from dataclasses import replace

from fastapi import APIRouter, Response, UploadFile
from pydantic import Field

import svod
from svod.jobs.classify.document import curves_svg
from svod.jobs.classify.result import CLASS, Classification
from svod.lang.printing import figure
from svod.lang.units import unit_label
from svod.report.breaking import LINE
from svod.report.notation import local
from svod.web.answers import answer, attachment
from svod.web.batch import Json, Reading
from svod.web.bodies import Givens, Lang, Norms, ReportFormat, Room, Unfolded, received
from svod.web.check import view
from svod.web.derivation import Unfolding, symbol_of
from svod.web.shelf import Shelf

routes = APIRouter(tags=["beams"])


class Classifying(Reading):
    norm: str = "sto"
    given: Givens = Field({})
    load_unit: str = ""
    cmod_unit: str = ""
    unfold: Unfolded = frozenset()

    def run(self, shelf: Shelf, files: list[UploadFile]) -> Classification:
        with received(files) as uploads:
            found = svod.classify(uploads.paths, norm=shelf[self.norm], **self.model_dump(exclude={"norm", "unfold"}))
        beams = [replace(beam, place=uploads.placed(beam.place)) for beam in found.beams]
        return replace(found, beams=beams, notes=[uploads.told(note) for note in found.notes])


@routes.post("/classify")
def classify(files: list[UploadFile], shelf: Norms, request: Json = "{}", lang: Lang = "en") -> Response:
    """What `svod classify --json` prints."""
    return answer(Classifying.model_validate_json(request).run(shelf, files).as_dict(lang))


@routes.post("/classify/view")
def classify_view(
    files: list[UploadFile], shelf: Norms, request: Json = "{}", lang: Lang = "en", room: Room = LINE
) -> Response:
    """The classification as the page shows it."""
    asked = Classifying.model_validate_json(request)
    found = asked.run(shelf, files)
    tree = Unfolding(found.norm, lang, asked.unfold, room)
    columns = [[local(figure(value), lang) for value in step.value] for step in found.per_beam]
    own = {
        "class": found.residual_class,
        "governing": tree.steps([found[CLASS], *found.statistics], "class"),
        "drawing": curves_svg(found, lang),
        "head": [{"symbol": symbol_of(step.quantity), "unit": unit_label(step.unit, lang)} for step in found.per_beam],
        "rows": list(zip((beam.label for beam in found.beams), *columns, strict=True)),
    }
    return answer(view(found, tree) | own)


@routes.post("/classify/report")
def classify_report(
    files: list[UploadFile], shelf: Norms, format: ReportFormat, request: Json = "{}", lang: Lang = "en"
) -> Response:
    """The report of the classification."""
    found = Classifying.model_validate_json(request).run(shelf, files)
    return attachment(svod.render(found, format, lang), f"class.{format}")
