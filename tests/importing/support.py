import rulesengine


def loss(path, section="a"):
    return rulesengine.check(path).results[f"sections[{section}].power_loss"].value


def warnings(path):
    return "\n".join(each["cause"] for each in rulesengine.check(path).to_dict()["warnings"])


# Tag, quantity, loss, loss a pole, poles, fixed loss and limit; a total's label; code pages.
LANGUAGES = {
    "en": (
        "Tag;Qty;Power loss [W];Loss per pole [W];Poles;Coil loss [W];Max ambient [°C]",
        "Total",
        ["cp1252"],
    ),
    "de": (
        "BMK;Stück;Verlustleistung [W];Pv/Pol [W];Polzahl;Pvs [W];max. Temperatur [°C]",
        "Summe",
        ["cp1252", "cp850", "mac_roman"],
    ),
    "ru": (
        "Обозначение;К-во;Потери, Вт;Потери на 1 полюс, Вт;Полюсов;Постоянные потери, Вт;Тмакс, °С",
        "Итого",
        ["cp1251", "cp866", "koi8_r"],
    ),
    "fr": (
        "Repère;Qté;Pertes (W);Pertes par pôle (W);Pôles;Pertes fixes (W);Température max (°C)",
        "Sous-total",
        ["cp1252", "cp850"],
    ),
    "it": (
        "Sigla;Q.tà;Perdite [W];Perdite per polo [W];Poli;Perdite fisse [W];Temperatura max [gradi]",
        "Totale",
        ["cp1252"],
    ),
    "es": (
        "Etiqueta;Cant.;Pérdidas [vatios];Perdidas por polo [W];Polos;Pérdidas fijas [W];Temperatura máx. [°C]",
        "Suma",
        ["cp1252"],
    ),
    "nl": (
        "Codering;Aantal;Verlies [W];Verlies per pool [W];Polen;Vaste verliezen [W];Max. temperatuur [°C]",
        "Totaal",
        ["cp1252"],
    ),
    "pl": (
        "Oznaczenie;Ilość [szt.];Straty mocy [W];Straty na biegun [W];Bieguny;Straty stałe [W];Temperatura maks. [°C]",
        "Razem",
        ["cp1250", "cp852"],
    ),
    "cs": (
        "Označení;Počet;Ztráty [W];Ztráty na pól [W];Počet pólů;Stálé ztráty [W];Max. teplota [°C]",
        "Celkem",
        ["cp1250", "cp852"],
    ),
}
