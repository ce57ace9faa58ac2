"""Fills in what an item leaves out from the first catalogue that has its part."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from rulesengine.documents.messages import joined, say
from rulesengine.documents.problems import Place, Problem
from rulesengine.documents.tree import Mapping, Scalar, Tree, is_blank
from rulesengine.documents.wording import normal_key, quoted, some_of
from rulesengine.importing.catalogues.finding import Finder
from rulesengine.importing.catalogues.parts import Part, agree
from rulesengine.importing.catalogues.terms import CatalogueTerms
from rulesengine.importing.figures import figure_of
from rulesengine.importing.plan import Item
from rulesengine.importing.trail import origins_of, text_in, with_origin


def numbers_of(item: Tree, terms: CatalogueTerms) -> dict[str, Scalar]:
    """By field, the item's part number, or else the texts that may be one."""
    own = _stated(item)
    keys = [terms.key] if terms.key in own else terms.also_by
    return {key: tree for key in keys if isinstance(tree := own.get(key), Scalar)}


class Filler:
    """Completes items from catalogues, and gathers the warnings about that."""

    def __init__(self, terms: CatalogueTerms, finders: list[Finder]) -> None:
        self.terms, self.of_list, self.finders = terms, terms.of_list, finders
        # The parts that each catalogue gave.
        self.used: dict[Finder, dict[Part, None]] = {finder: {} for finder in finders}
        # Items that lack their main figure, and have no number to look it up by.
        self.unnumbered: list[Place] = []
        self._warnings: list[Problem] = []
        # What holds for many parts is said once.
        self._remarks: dict[tuple[str, str], tuple[Place, dict[str, None]]] = {}

    def warnings(self) -> Iterator[Problem]:
        yield from self._warnings
        for (cause, hint), (place, names) in self._remarks.items():
            yield Problem(joined(": ", (some_of([*names], 4), cause)), place, mend=hint)
        if places := self.unnumbered:
            noun, others = self.of_list.noun, len(places) - 1
            cause = say(
                "with no `{key}`, the catalogue cannot fill in this {noun}",
                key=self.terms.key,
                noun=noun,
            )
            if others:
                cause = say(
                    "with no `{key}`, the catalogue cannot fill in this {noun} and {others} more",
                    key=self.terms.key,
                    noun=noun,
                    others=others,
                )
            yield Problem(cause, places[0])

    def completed(self, item: Mapping) -> Mapping:
        """The item with its gaps filled in from the catalogue.

        What the item states itself stands, but for a zero that means "not stated".
        """
        own, terms = _stated(item), self.of_list
        stated = [key for key in terms.alternatives if key in own]
        has_figure = any(figure_of(own[key], terms.inputs[key]) != 0 for key in stated)
        if not (found := self.part_of(item, own, has_figure)):
            return item
        name, finder, part = found
        if has_figure and not self.repeats_a_share(name, part, own):
            cells = {k: cell for k, cell in part.cells.items() if k not in terms.alternatives}
        else:
            part = self.without_unstated(part, own)
            cells = self.offered(part)
            for remark in part.remarks:
                self.remark(name, remark)
            if self.overrules_zero(part, cells, own):
                own = {key: tree for key, tree in own.items() if key not in stated}
        for key in own:
            if key in part.cells and terms.is_number(key):
                self.compare(key, own[key], part.cells[key])
        taken = {key: cell for key, cell in cells.items() if key not in own}
        return self.combined(item, own, Item(part.place, taken), finder.catalogue.upload)

    def overrules_zero(self, part: Part, cells: dict[str, Scalar], own: dict[str, Tree]) -> bool:
        """Whether the item's own main figure, a zero or only a share, is taken as not stated."""
        terms = self.of_list
        # An item that gives the rest of an incomplete part's figures means its zero.
        gives_rest = any(terms.is_number(key) and key in own for key in part.cells)
        return (part.is_incomplete and not gives_rest) or bool(cells.keys() & terms.alternatives)

    def combined(self, item: Mapping, own: dict[str, Tree], row: Item, upload: str) -> Mapping:
        """The item's `own` fields and the catalogue's `row`, with its origin if it was uploaded."""
        kept = {key: tree for key, tree in item.entries.items() if self.stays(key, own)}
        taken = row.cells
        whole = Mapping(kept | taken, item.place, item.key_places)
        # Looked up a second time, a part gives nothing, and must not hide that its item was edited.
        is_repeat = not taken and any(text_in(e, "upload") == upload for e in origins_of(item))
        return with_origin(whole, upload, row) if upload and not is_repeat else whole

    def part_of(
        self, item: Mapping, own: dict[str, Tree], has_figure: bool
    ) -> tuple[str, Finder, Part] | None:
        """The number that found the item's part, the catalogue's finder, and the part.

        If no catalogue has it, it is None, with a warning unless the item has its own figure.
        """
        makers = (own.get(key) for key in self.terms.maker)
        maker = next((str(each.text) for each in makers if isinstance(each, Scalar)), "")
        numbers, near = numbers_of(item, self.terms), ""
        for key, number in numbers.items():
            text = str(number.text)
            for finder in self.finders:
                part, listed_as = finder.find(text, maker)
                if part is None:
                    near = near or listed_as
                    continue
                if listed_as:
                    cause = say("found in the catalogue, apart from a maker's prefix")
                    self.remark(text, Problem(cause, number.place))
                if key != self.terms.key:
                    cause = say(
                        "no `{key}` is given, so the part is found by its `{other}`",
                        key=self.terms.key,
                        other=key,
                    )
                    self.remark(text, Problem(cause, number.place))
                self.used[finder][part] = None
                return text, finder, part
        if has_figure:
            return None
        if number_given := numbers.get(self.terms.key):
            cause = say(
                "{number_given} is not in the catalogue",
                number_given=quoted(str(number_given.text)),
            )
            hint = ""
            if near:
                cause = say(
                    "{number_given} is not in the catalogue, whose {near} may be another maker's",
                    number_given=quoted(str(number_given.text)),
                    near=quoted(near),
                )
                hint = say(
                    "If it is the same part, write its number and maker as the catalogue does."
                )
            self._warnings.append(Problem(cause, number_given.place, mend=hint))
        elif not any(key in own for key in self.of_list.zero_is_empty):
            self.unnumbered.append(item.place)
        return None

    def repeats_a_share(self, name: str, part: Part, own: dict[str, Tree]) -> bool:
        """Whether the item's main figure is only the partial one that the catalogue has.

        A list exported from the catalogue has the same partial figure, as if it were whole.
        """
        terms = self.of_list
        if not part.is_incomplete:
            return False
        shares = [key for key in terms.zero_is_empty if key in part.cells and key not in own]
        for key, main in product(shares, terms.alternatives[:1]):
            cell = own.get(main)
            if isinstance(cell, Scalar) and agree(terms.inputs[main], cell, part.cells[key]):
                cause = say(
                    "`{main}` is the figure that the catalogue has as `{key}`, so is not used",
                    main=main,
                    key=key,
                )
                hint = say("If the two are equal by chance, give `{key}` as well.", key=key)
                self.remark(name, Problem(cause, cell.place, mend=hint))
                return True
        return False

    def without_unstated(self, part: Part, own: dict[str, Tree]) -> Part:
        """The part without a main figure of 0, where its other fields show that it has one."""
        inputs = self.of_list.inputs
        given = [key for key in self.of_list.alternatives if key in part.cells]
        zeros = [key for key in given if figure_of(part.cells[key], inputs[key]) == 0]
        signs = [k for k in self.terms.zero_unstated_beside if k in part.cells or k in own]
        if not zeros or not signs or any(key in own for key in self.of_list.alternatives):
            return part
        remark = Problem(
            say(
                "beside `{sign}`, a `{zero}` of 0 in the catalogue is taken as not stated",
                sign=signs[0],
                zero=zeros[0],
            ),
            part.cells[zeros[0]].place,
            mend=say("Give the figure in the design, even if it is 0."),
        )
        cells = {key: cell for key, cell in part.cells.items() if key not in zeros}
        return replace(part, cells=cells, remarks=[*part.remarks, remark])

    def offered(self, part: Part) -> dict[str, Scalar]:
        """The cells that an item may take from the part.

        An incomplete part offers no figures, since alone they could pass for all of it.
        """
        cells = part.cells.items()
        return {k: v for k, v in cells if not (part.is_incomplete and self.of_list.is_number(k))}

    def remark(self, name: str, remark: Problem) -> None:
        _, names = self._remarks.setdefault((remark.cause, remark.mend), (remark.place, {}))
        names[quoted(name)] = None

    def stays(self, typed: str, own: dict[str, Tree]) -> bool:
        """Whether an item keeps this key. An unknown one stays even if blank, to be reported."""
        return normal_key(typed) in own or normal_key(typed) not in self.of_list.inputs

    def compare(self, key: str, own: Tree, listed: Scalar) -> None:
        """Warns if the item's own figure differs from the catalogue's."""
        if isinstance(own, Scalar) and not agree(self.of_list.inputs[key], own, listed):
            cause = say(
                "`{key}` is {own} here and {listed} in the catalogue; the one here is used",
                key=key,
                own=quoted(str(own.text)),
                listed=quoted(str(listed.text)),
            )
            self._warnings.append(Problem(cause, own.place))


def _stated(item: Tree) -> dict[str, Tree]:
    entries = item.entries.items() if isinstance(item, Mapping) else ()
    return {normal_key(key): tree for key, tree in entries if not is_blank(tree)}
