"""Columns for ratings, kinds, roles, loadings, converters and circuits."""

import pytest

import rulesengine
from tests.importing.support import loss, warnings
from tests.support import problems_of

ESTIMATES = {"estimates": True}
# Headers of kind, role, rating, loading, output and efficiency; a breaker, a supply, outgoing.
LANGUAGES = [
    "Type;Function;Rating;RDF;Output power;Efficiency|MCB;PSU;outgoing",
    "Geräteart;Funktion;Nennstrom;Belastungsfaktor;Ausgangsleistung;Wirkungsgrad|LS;Netzteil;Abgang",
    "Тип;Назначение;Номинал;Коэффициент загрузки;Выходная мощность;КПД|модульный автомат;блок питания;отходящий",
    "Type;Fonction;Calibre;Facteur de diversité;Puissance de sortie;Rendement|disjoncteur modulaire;alimentation;départ",
    "Tipo;Ruolo;Corrente nominale;Fattore di carico;Potenza in uscita;Rendimento|magnetotermico;alimentatore;partenza",
    "Tipo;Función;Calibre;Factor de simultaneidad;Potencia de salida;Rendimiento|PIA;fuente de alimentación;salida",
    "Soort;Functie;Nominale stroom;Belastingsfactor;Uitgangsvermogen;Rendement|installatieautomaat;voedingseenheid;afgaand",
    "Rodzaj;Funkcja;Prąd znamionowy;Współczynnik jednoczesności;Moc wyjściowa;Sprawność|wyłącznik nadprądowy;zasilacz;odpływ",
    "Druh;Funkce;Jmenovitý proud;Soudobost;Výstupní výkon;Účinnost|jistič;napájecí zdroj;vývod",
]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_columns_in_each_language(board, language):
    headers, words = language.split("|")
    breaker, supply, outgoing = words.split(";")
    rows = f"F1;{breaker};{outgoing};C32 3P;0,5;;\nG1;{supply};;;;90 W;90 %\n"
    path = board(f"Tag;{headers}\n{rows}", top=ESTIMATES)
    assert loss(path) == pytest.approx(3 * 6 * 0.5**2 + 10)
    assert "ignored" not in warnings(path)


@pytest.mark.parametrize(("header", "cell"), [("RDF", "0.8"), ("RDF", "80 %"), ("RDF [%]", "80")])
def test_a_loading_is_a_factor_or_a_percentage(board, header, cell):
    path = board(f"Tag,Loss [W],Poles,{header}\nQ1,100,3,{cell}\n")
    assert loss(path) == pytest.approx(64)


@pytest.mark.parametrize(("header", "plain"), [("Rating", "100 A"), ("Rating [A]", "100")])
def test_a_rating_column_holds_currents_and_labels(board, header, plain):
    rows = f"Q1,mccb,{plain},40,50\nF1,mcb,B16,,8\nF2,mcb,C32 3P,8,16\nU1,drive,1.5 kW,,\n"
    path = board(f"Tag,Kind,{header},Loss [W],Current [A]\n{rows}", top=ESTIMATES)
    assert loss(path) == pytest.approx(40 / 4 + 3.5 / 4 + 8 / 4 + 0.75 * 188)
    steps = rulesengine.check(path).to_dict()["steps"]
    assert steps["sections[a].devices[Q1].rated_current"]["value"] == 100


def test_columns_of_free_text_are_still_set_aside(board):
    path = board("Tag,Loss [W],Kind,Role,Efficiency\nQ1,10,MCB,pump,IE3\nA1,5,PLC,logic,IE2\n")
    assert loss(path) == 15
    assert "`Kind`, `Role`, `Efficiency`" in warnings(path)


def test_a_misspelt_role_does_not_lose_the_incomer(board):
    rows = "Q0,10,incoming\nF1,5,outgoing\nF2,5,outgiong\n"
    [problem] = problems_of(rulesengine.check, board(f"Tag,Loss [W],Role\n{rows}"))
    assert "could be `role`" in problem.cause


def test_a_circuit_gives_the_current_of_a_row_that_has_none(board):
    rows = "W1,Q0,,95,3,2,spaced\nW2,,100,95,3,2,spaced\n"
    headers = "Tag,Stromkreis,Current [A],CSA [mm²],Cores,Length [m],Laying"
    devices = {"devices": [{"tag": "Q0", "loss": "10 W", "rated_current": "150 A"}]}
    path = board(f"{headers}\n{rows}", key="cables", section=devices)
    assert loss(path) == pytest.approx(10 + (150**2 + 100**2) * 0.193e-3 * 1.2 * 6)
