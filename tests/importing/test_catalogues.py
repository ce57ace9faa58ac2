"""Makers' formats, and finding a part. Where a figure could be mistaken, it is high or missing."""

import tracemalloc

import pytest

import rulesengine
from rulesengine.designs.loading import open_design
from rulesengine.documents.tree import to_plain
from rulesengine.packs.library import load_pack
from tests.importing.support import loss, warnings
from tests.maker_files import as_version_1_2, bmecat, eplan, part, product
from tests.support import assert_problem, design, problems_of, write_pack

LOSS = "P_ARTICLE_POWERDISSIPATION"


@pytest.fixture
def using(tmp_path, saved):
    """A design whose devices are the part `A` unless they say otherwise."""

    def using(catalogue, *devices, **options):
        data = catalogue.encode() if isinstance(catalogue, str) else catalogue
        name = "parts.xml" if data.startswith((b"<", b"\xff")) else "parts.csv"
        (tmp_path / name).write_bytes(data)
        listed = [{"tag": "Q", "part_number": "A", **each} for each in devices or [{}]]
        section = {"power_loss": None, "devices": listed}
        return saved(design(section, catalogue={"file": name, **options}))

    return using


@pytest.mark.parametrize(
    ("catalogue", "device", "watts"),
    [
        (eplan(part("A", "3,3 W")), {"quantity": 10}, 33),
        (eplan(part("A", "de_DE@0,24 kW;en_US@0.24 kW;")), {}, 240),
        (eplan(part("A", "8 W", current="16 A")), {"current": "8 A"}, 2),
        (eplan(part("A", "3 W", "", "5 W", "0")), {}, 5),
        (eplan(part("A", "3 W"), part("B", "nonsense")), {"loss": "0 W"}, 3),
        (eplan(part("X", "3 W", P_ARTICLE_ORDERNR="a")), {}, 3),
        (eplan(part("A", "2 W", group=2)), {"loss": "6 W"}, 8),
        (eplan(part("A", "2 W", group=2, current="6 A")), {"fixed_loss": "2 W"}, 2),
        (eplan(part("A", "3 W")).replace("utf-8", "utf-16").encode("utf-16"), {}, 3),
        (
            eplan(part("Щ", "3 Вт")).replace("utf-8", "windows-1251").encode("cp1251"),
            {"part_number": "Щ"},
            3,
        ),
        (bmecat(product("A", EF005387=2.5, EF008618=1)), {}, 2.5),
        (bmecat(product("A", EF005387="1.200", EF008618=1)), {}, 1.2),
        (bmecat(product("A", EF012389=("0.1", "KWT"), EF001391=1)), {}, 100),
        (bmecat(product("A", EF005387=(2, "EU570054"), EF008618=3)), {}, 6),
        (bmecat(product("A", EF005387=2, EF012389=3, EF008618=4, EF001391=1)), {}, 12),
        (bmecat(product("A", EF005387=8, EF008618=1, EF000227=16)), {"current": "8 A"}, 2),
        (bmecat(product("A", EF005387=2, EF008618=1)), {"part_number": "S-A"}, 2),
        (as_version_1_2(bmecat(product("A", EF005387=2, EF008618=3))), {}, 6),
        (f"P_ARTICLE_PARTNR;P_ARTICLE_DESCR1;{LOSS}\nA;Leistungsschütz;2 W\n", {"loss": "6 W"}, 8),
        (f"P_ARTICLE_PARTNR;P_ARTICLE_DESCR1;{LOSS}\nA;Motorschutz, geschützt;2 W\n", {}, 2),
        ("Part;Loss [W];In [A];Coil loss [W]\nA;0;16;2\n", {"loss": "0 W"}, 2),
    ],
    ids=lambda each: "" if isinstance(each, str | bytes) else None,
)
def test_a_part_gives_its_loss(using, catalogue, device, watts):
    assert loss(using(catalogue, device)) == pytest.approx(watts)


@pytest.mark.parametrize("device", [{}, {"loss": "0 W"}])
@pytest.mark.parametrize(
    ("said", "catalogue"),
    [
        ("coil alone", eplan(part("A", "2 W", group=2))),
        ("coil alone", eplan(part("A", "2 W", group=23, P_ARTICLE_COILVOLTAGE="24 V"))),
        (
            "coil alone",
            eplan(part("A", "2 W", group=23, P_ARTICLE_DESCR1="en_US@3RT;de_DE@Schütz;")),
        ),
        ("coil alone", f"P_ARTICLE_PARTNR;P_ARTICLE_PRODUCTGROUP;{LOSS}\nA;2;2 W\n"),
        ("no product group", eplan(part("A", "2 W", group=None))),
        ("has no unit", eplan(part("A", "2"))),
        ("two ways", eplan(part("A", "1.200 W"))),
        ("not read", eplan(part("A", "1 W", "3 x 1,2 W"))),
        ("not read", eplan(part("A", "1,2 W/pole"))),
        ("other figures", eplan(part("A", "1 W"), part("A", "2 W"))),
        ("contactor", bmecat(product("A", "EC000066", EF005387=2, EF008618=1))),
        ("not read", bmecat(product("A", EF005387=(2, "EU570459"), EF008618=1))),
        ("not read", as_version_1_2(bmecat(product("A", EF005387="1&x;2", EF008618=1)))),
    ],
    ids=lambda each: each[:16],
)
def test_a_figure_that_could_be_mistaken_gives_no_pass(using, said, catalogue, device):
    path = using(catalogue, device)
    assert rulesengine.check(path).missing == ("sections[a].devices[Q].loss",)
    assert said in warnings(path)


@pytest.mark.parametrize(
    "catalogue",
    [
        eplan(part("A", "0 W")),
        eplan(part("A", "0,00")),
        bmecat(product("A", EF005387=0, EF008618=1)),
        bmecat(product("A", EF005387="-", EF008618=1)),
        bmecat(product("A", EF005387=2, EF008618=1).replace('"new"', '"delete"'), product("B")),
        "Part;Loss [W];Loss per pole [W];Static heat dissipation [W];In [A]\nA;0;0;2;16\n",
    ],
    ids=lambda _: "",
)
def test_what_a_maker_does_not_state_is_missing(using, catalogue):
    assert rulesengine.check(using(catalogue)).missing == ("sections[a].devices[Q].loss",)


def test_an_etim_loss_is_a_poles_until_the_design_says_otherwise(using):
    catalogue = bmecat(product("A", EF005387=9, EF008618=3), product("B", EF005387=5))
    assert "taken as a pole's" in warnings(using(catalogue))
    other = using(catalogue, {"part_number": "B"})
    assert rulesengine.check(other).missing == ("sections[a].devices[Q].poles",)
    answered = using(catalogue, {}, {"part_number": "B"}, columns={"loss": "EF005387"})
    assert (loss(answered), warnings(answered)) == (14, "")


def test_a_range_of_currents_scales_no_loss(using):
    catalogue = bmecat(product("A", EF005387=8, EF008618=1, EF000227=[10, 16]))
    result = rulesengine.check(using(catalogue, {"current": "8 A"}))
    assert result.missing == ("sections[a].devices[Q].rated_current",)


def test_an_answer_settles_a_doubt_but_makes_no_coil_a_whole_device(using):
    catalogue = eplan(part("A", "3", group=None), part("K", "2", group=2))
    columns = {"loss": f"{LOSS} [W]"}
    assert loss(using(catalogue, columns=columns)) == 3
    assert rulesengine.check(using(catalogue, {"part_number": "K"}, columns=columns)).missing
    assert loss(using(catalogue, {"part_number": "K", "loss": "5 W"}, columns=columns)) == 7


def test_texts_stay_with_the_device_and_figures_cite_their_line(using, tmp_path):
    texts = {"P_ARTICLE_DESCR1": "de_DE@Schalter;en_US@Switch;", "P_ARTICLE_TYPENR": "MB-16"}
    path = using(eplan(part("B"), part("A", "3 W", P_ARTICLE_MANUFACTURER="ACM", **texts)))
    device = to_plain(open_design(path).facts(load_pack(None)).document)["sections"][0]["devices"][
        0
    ]
    assert [device[key] for key in ("description", "maker", "type")] == ["Switch", "ACM", "MB-16"]
    sources = rulesengine.check(path).to_dict()["provenance"]["sources"]
    assert sources["sections[a].devices[Q].loss"] == f"{tmp_path / 'parts.xml'}:4"


@pytest.mark.parametrize(
    ("listed", "devices", "watts"),
    [
        ("MB-16;;9", [{"part_number": "ACM.MB-16"}], 9),
        ("ACM.MB-16;;9", [{"part_number": "MB-16"}], 9),
        ("100;Phoenix Contact;9\n100;Siemens;2", [{"part_number": "PXC.100"}], 9),
        ("100;Phoenix Contact;9\n100;Siemens;2", [{"part_number": "100", "maker": "SIE"}], 2),
        ("100;;2\nACM.100;;9", [{"part_number": "ACM.100"}], 9),
        ("MB-16;;9", [{"part_number": None, "type": "MB-16"}], 9),
        ("100;Siemens;2", [{"part_number": "ABB.100"}], None),
        ("100;Siemens;2", [{"part_number": "100", "maker": "ABB"}], None),
        ("SIE.100;;2", [{"part_number": "ABB.100"}], None),
        ("SIE.100;;2\nABB.100;;9", [{"part_number": "100"}], None),
        ("100;;2", [{"part_number": "ABB.100"}, {"part_number": "SIE.100"}], None),
    ],
)
def test_a_prefix_is_set_aside_only_where_the_maker_is_sure(using, listed, devices, watts):
    path = using(f"Part;Manufacturer;Loss [W]\n{listed}\n", *devices)
    if watts:
        assert loss(path) == watts
    else:
        assert len(rulesengine.check(path).missing) == len(devices)
        assert "may be another maker's" in warnings(path)


def test_a_number_with_a_point_has_no_prefix(using):
    assert rulesengine.check(using("Part;Loss [W]\n500;2\n", {"part_number": "8108.500"})).missing


def test_a_list_with_no_part_numbers_hears_of_the_catalogue(board, tmp_path):
    (tmp_path / "parts.csv").write_text("Part;Loss [W]\nMB-16;9\nCT-40;20\n", encoding="utf-8")
    top = {"catalogue": "parts.csv"}
    assert loss(board("Tag;Designation;Qty\nQ1;MB-16;3\nK1;CT-40;2\n", top=top)) == 67
    table = "Tag;Zzz;Qty\nQ1;MB-16;3\nK1;CT-40;2\n"
    assert "is not read, but the catalogue has" in str(
        problems_of(rulesengine.check, board(table, top=top))
    )
    assert loss(board(table, top=top, columns={"part_number": "Zzz"})) == 67
    assert "cannot fill in this device" in warnings(board("Tag;Qty\nQ1;3\n", top=top))


def test_the_first_of_several_catalogues_to_list_a_part_gives_it(board, tmp_path):
    (tmp_path / "own.csv").write_text("Part;Loss [W];Coil loss [W]\nK;6;2\n", encoding="utf-8")
    makers = eplan(part("K", "2 W", group=2), part("Q", "30 W"))
    (tmp_path / "maker.xml").write_text(makers, encoding="utf-8")
    path = board("Part;Qty\nK;2\nQ;1\n", top={"catalogue": ["own.csv", "maker.xml"]})
    assert (loss(path), warnings(path)) == (46, "")


@pytest.mark.parametrize(
    ("catalogue", "cause"),
    [
        (eplan(part("A", "3 W"))[:-5], "not well-formed"),
        ("<html/>", "no known kind of catalogue"),
        (eplan(), "lists no part"),
        (eplan().replace("utf-8", "x-none"), "encoding"),
        ('<!DOCTYPE a [<!ENTITY x SYSTEM "own.csv">]><BMECAT>&x;</BMECAT>', "declares entities"),
    ],
    ids=lambda _: "",
)
def test_a_file_that_cannot_be_read_is_refused(using, catalogue, cause):
    (problem,) = problems_of(rulesengine.check, using(catalogue))
    assert_problem(problem, cause)


def test_memory_does_not_grow_with_the_file(using):
    def peak(count):
        path = using(eplan(*(part(n, "1 W") for n in range(count)), part("A", "3 W")))
        tracemalloc.start()
        assert loss(path) == 3
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    peak(1)
    assert peak(10_000) < 1.2 * peak(1000)


def test_house_rules_cannot_change_how_a_catalogue_is_read(using, tmp_path):
    header = "id: house\ntitle: House\nversion: 1\ncompany: Acme\n"
    rules = write_pack(tmp_path / "house", "catalogues: {sections.devices: {maker: tag}}", header)
    (problem,) = problems_of(rulesengine.check, using(eplan(part("A", "3 W"))), rules=rules)
    assert_problem(problem, "house rules cannot")
