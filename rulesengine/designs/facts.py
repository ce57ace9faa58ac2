"""A design, typed by a pack."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tree import Mapping
from rulesengine.importing.accounts import TableAccount
from rulesengine.packs.frames import Frame
from rulesengine.packs.pack import Pack


class Given(NamedTuple):
    typed: str
    place: Place
    evidence: str = ""


@dataclass(eq=False)
class Facts:
    pack: Pack
    # The design as typed. Reading it again with the same pack gives the same facts.
    document: Mapping
    # Inputs fill their slots; evaluation fills the rest in a copy.
    root: Frame = field(default_factory=list)
    name: str = ""
    project: dict[str, str] = field(default_factory=dict)
    # What the design states, by field path.
    given: dict[str, Given] = field(default_factory=dict)
    # Where each item of a list stands, by the prefix of its field paths.
    item_places: dict[str, Place] = field(default_factory=dict)
    # The tables that it took rows from, and the row of each item that came from one, by its path.
    tables: list[TableAccount] = field(default_factory=list)
    item_rows: dict[str, Place] = field(default_factory=dict)
    # Each file on disk, from its path as the user gave it to its path from the design's folder.
    relative_paths: dict[str, str] = field(default_factory=dict)
    # `further_verification`, by rule name or by `sections[…].rule`.
    evidence: dict[str, str] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)
    # Where the design's file lies, in full. None for a design that came from no file.
    folder: Path | None = None
    # A field with a problem reads as missing. No result may come of facts with problems.
    problems: list[Problem] = field(default_factory=list)

    def portable(self) -> "Facts":
        """The facts with each file's path relative to the design's folder.

        A record or a report must not depend on where the design lies, or tell it.
        """
        paths = self.relative_paths
        if all(given == relative for given, relative in paths.items()):
            return self

        def moved(place: Place) -> Place:
            return Place(paths.get(place.file, place.file), *place[1:])

        return replace(
            self,
            given={
                key: Given(e.typed, moved(e.place), e.evidence) for key, e in self.given.items()
            },
            tables=[replace(each, file=paths.get(each.file, each.file)) for each in self.tables],
            item_rows={item: moved(place) for item, place in self.item_rows.items()},
            relative_paths={},
        )
