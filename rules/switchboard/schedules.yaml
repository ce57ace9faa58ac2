# How parts lists and CAD exports name things. Letter case, spaces and punctuation do not matter.
# A field's own name is always a header too, unless it stands under `ignore`. The languages are
# English, German, Russian, French, Italian, Spanish, Dutch, Polish and Czech. With no other key in
# it, this file is parsed only when a table is read.

schedules:
  totals:
    [total, totals, subtotal, sub total, grand total, sum, Σ, Summe, Gesamt, Gesamtsumme,
     Zwischensumme, Ergebnis, Gesamtergebnis, insgesamt, Gesamtverlustleistung, Итого, Итог,
     Общий итог, Всего, Сумма, totale, totaal, somme, sous-total, total général, somma, subtotale,
     totale generale, suma, total general, subtotaal, eindtotaal, razem, ogółem, łącznie, celkem,
     součet, mezisoučet, carried forward, brought forward, Übertrag, Перенос]
  notes:
    [note, notes, source, page, printed, exported, generated, created, prepared, checked, approved,
     end of, Hinweis, Anmerkung, Quelle, Seite, Stand, erstellt, Примечание, Примечания, Источник,
     remarque, remarques, nota, notas, pagina, página, opmerking, opmerkingen, uwaga, uwagi,
     strona, poznámka, poznámky, strana]
  # The parts of a specification to GOST 2.106, each alone in its row.
  headings:
    [Документация, Комплексы, Сборочные единицы, Детали, Стандартные изделия, Прочие изделия,
     Материалы, Комплекты]
  blanks: ["-", –, —, "--", "---", n/a, n.a., k.A., k. A., k.A, o.A., нет, н/д, n.c., n.d., n.v.t., b.d., brak]
  # Before a number, which is then taken as it is written.
  approximate: [ca, circa, approx, approximately, about, etwa, ungefähr, около, ок, примерно, env, environ, aprox, ong, ok, cca, "~", ≈]
  # In brackets, these do not change what a header means.
  remarks:
    [total, in all, units, per panel, per section, per board, typ, typical, max, approx, ca, gesamt,
     insgesamt, je Feld, pro Feld, je Schrank, всего, общее, на шкаф, макс, тип, totale, totaal, razem, celkem]
  # Words in the header of a nested list's levels.
  levels: [level, lvl, indent, ebene, stufe, baustufe, auflösungsstufe, strukturstufe, stücklistenstufe,
           уровень, niveau, livello, nivel, poziom, úroveň]
  # In a title, a note or a remark, these say that a loss is not the whole device's.
  per_part:
    [per pole, each pole, per phase, je Pol, pro Pol, je Phase, pro Phase, на полюс, на один полюс,
     на 1 полюс, на фазу, par pôle, par phase, per polo, per fase, por polo, por fase, per pool, na biegun,
     na pól]
  # Words in the header of a column that names each part's assembly.
  parents: [parent*, assembly, übergeordnet*, baugruppe, родител*, сборка, куда входит, padre, nadrzędn*]
  # A header that begins with one of these is that of a count.
  counts: [no of, number of, число, nombre de, numero di, número de, liczba]
  pieces:
    [pcs, "off", pc, pieces, piece, ea, each, x, "no", nos, St, Stk, Stck, Stück, шт, p, pole, poles,
     polig, штук, штуки, ед, pce, pces, pièce, pièces, u, pz, pezzi, ud, uds, unidades, pzas, stuk,
     stuks, szt, sztuk, ks, kus, kusy, kusů, pôles, poli, polos]
  catalogues: [catalogue, catalog, Katalog, Artikelstamm, Каталог, catalogo, catálogo, catalogus]
  # Whole numbers under one of these words count no items. `*` stands for any letters.
  unrelated:
    # Money
    [price*, cost*, discount, account, vat, tax, eur, euro, usd, gbp, chf, rub, pln, czk, "*preis*",
     "*kosten", betrag, rabatt, mwst, цен*, стоимост*, руб, скидка, ндс, prix, coût, montant,
     remise, prezz*, importo, sconto, precio*, importe, "*prijs*", bedrag, korting, cena, ceny,
     koszt*, wartość, zł, kč, sleva,
     # Weights and sizes
     weight, mass, kg, g, lb, lbs, width, height, depth, length, size, mm, modules, TE, "*gewicht",
     masse, "*breite", "*höhe", "*tiefe", "*länge", масса, вес, кг, ширина, высота, глубина, длина,
     мм, модул*, poids, largeur, hauteur, profondeur, peso, larghezza, altezza, profondità, ancho,
     alto, altura, breedte, hoogte, diepte, waga, masa, szerokość, wysokość, głębokość, hmotnost,
     šířka, výška, hloubka,
     # Pages
     page*, sheet*, drawing, dwg*, rung, "*seite", blatt, pfad, лист*, стр, страница, формат,
     folio*, pagina, página, foglio, hoja, blad, strona, arkusz, strana, P_ARTICLEREF_POSNR,
     P_ARTICLEREF_VARIANT, P_ARTICLEREF_PARTTYPE, P_ARTICLEREF_ASSIGNMENT, productgroup, productsubgroup,
     producttopgroup, l.p., № п/п, N п/п, п/п,
     # Codes and times
     stock, id, code, serial, ean, gtin, erp, sap, hdl, variant*, rev, revision, version, date, year,
     week*, days, lead time, delivery, country, circuit no, circuit number, cable no, cable number,
     wire no, wire number, "*datum", jahr, lieferzeit, код*, дата, год, срок, изм, année, délai,
     codice, anno, código, fecha, año, jaar, kod, kód, rok,
     # Other ratings
     kind, role, efficiency,
     volt*, v, vac, vdc, kv, ue, va, kva, kvar, hp, rpm, hz, ip, icu, ics, icn, frame, phase, p,
     pole, poles, polig, "*spannung", baugröße, напряжени*, tension*, tensión, spanning, napięcie,
     napětí, pôles, poli, polos, nc, coilvoltage, frequen*, частота, cos, cosφ, pf]
  # The same, but only alone or with a word of `numbering`: `Item no.`, and not `Item amount`.
  places:
    [row, rail, line, item, pos, posn, position, index, level, zone, slot, terminal, sh, from, to, Zeile,
     lfd, Ebene, Klemme, von, nach, строка, строки, зона, поз, позиции, пп, откуда, куда, ligne,
     riga, posizione, posición, regel, positie, volgnummer, lp, poz, pozycja, list, pozice, řádek,
     poř, circuit, function, Stromkreis, Funktion, цепь, цепи]
  # These head counts as well as row numbers, so the cells decide.
  numbering: ["no", nr, "n", num, number, Nummer, номер, numéro, numero, número, č, číslo]
  # Under one of these, numbers with no unit are taken for no loss and no temperature.
  vague:
    [amount, value, net, gross, rate, each, factor, ratio, hours, time, stock, "*wert", netto,
     brutto, "*faktor", "*zeit", коэф*, section, "*querschnitt", сечение]
  # One of these above a header only groups the columns, and does not change what it means.
  groups:
    [data, electrical, thermal, technical, ratings, details, parts, list, schedule, "*daten",
     "*liste", данные, характеристики, параметры, перечень, спецификация, données,
     caractéristiques, dati, datos, "*gegevens", dane, údaje]
  # A row that begins with one of these belongs to the title block.
  titles:
    [project, client, customer, drawing, title, date, rev, revision, job, order, author, Projekt,
     Kunde, Zeichnung, Datum, Auftrag, проект, заказчик, объект, чертёж, дата, projet, progetto,
     proyecto, cliente, klant, klient, zákazník]

  lists:
    sections:
      names: &section
        [section, section name, cubicle, panel, compartment, column, enclosure, cabinet, location,
         mounting location, Feld, Schaltfeld, Schrank, Einbauort, Секция, Панель, Шкаф, LOC,
         P_DESIGNATION_FULLLOCATION, P_DESIGNATION_LOCATION, Место установки, colonne, cellule,
         armoire, localisation, emplacement, sezione, scomparto, colonna, ubicazione, sección,
         columna, armario, ubicación, sectie, veld, kast, locatie, sekcja, szafa, lokalizacja,
         sekce, skříň, umístění]
      # For a sheet with a row for each section, which the workbench takes.
      headers:
        name: *section
        height: [H, В, Höhe, Высота, hauteur, altezza, altura, alto, hoogte, wysokość, výška]
        width: [B, W, Ш, Breite, Ширина, largeur, larghezza, anchura, ancho, breedte, szerokość, šířka]
        depth:
          [D, T, Г, Tiefe, Глубина, profondeur, profondità, profundidad, fondo, diepte, głębokość, hloubka]
        covered: [covered faces, verdeckte Flächen, Закрытые поверхности]
        partitions: [horizontal partitions, Trennwände, Перегородки]
        max_air_temperature: [limit, air limit, Tmax, Grenztemperatur, Предельная температура]
        power_loss: [loss, lump loss, Verlustleistung, Потери]
      asked: [power_loss, max_air_temperature]
      size_parts: [height, width, depth]

    sections.devices:
      names:
        [devices, device list, Geräte, Geräteliste, Betriebsmittel, Аппараты, Оборудование,
         appareils, appareillage, apparecchi, dispositivi, aparatos, dispositivos, apparaten,
         componenten, aparaty, urządzenia, přístroje]
      headers:
        tag:
          [device tag, DT, ref, ref name, reference, reference designation, designator, BMK,
           Betriebsmittelkennzeichen, Kennzeichen, Обозначение, Поз. обозначение,
           Позиционное обозначение, device, name, id, item, Gerät, Позиция, Поз., tags,
           P_ARTICLEREF_IDENTNAME, label, Метка, repère, étiquette, sigla, etichetta, etiqueta,
           identificador, codering, onderdeelcode, oznaczenie, označení, nom, nome, nombre, naam]
        description: &description
          [designation, Bezeichnung, Bezeichnung 1, Beschreibung, Benennung, Наименование,
           Описание, P_ARTICLE_DESCR1, desc, Наименование и техническая характеристика,
           désignation, description textuelle, textual description, libellé, descrizione,
           denominazione, descripción, denominación, omschrijving, beschrijving, benaming, opis,
           nazwa, popis, název]
        part_number:
          [part no, part, P/N, MPN, article, article number, article no, catalogue number,
           catalog number, catalog no, cat no, Artikelnummer, Artikelnr, Art.-Nr., Артикул,
           P_ARTICLE_PARTNR, order number, order no, order code, Bestellnummer, Bestell-Nr.,
           catalog, cat, P_ARTICLEREF_PARTNO, Код продукции,
           "Код оборудования, изделия, материала", Каталожный номер, Номер изделия,
           "Тип, марка, обозначение документа, опросного листа", numéro d'article,
           référence, référence fabricant, code article, numéro de commande, codice articolo,
           numero articolo, articolo, codice, número de artículo, código de artículo, referencia,
           bestelnummer, numer katalogowy, nr katalogowy, nr kat., numer artykułu,
           katalogové číslo, objednací číslo, obj. číslo, číslo artiklu]
        maker:
          [manufacturer, make, brand, MFG, MFR, Hersteller, Fabrikat, Производитель, Изготовитель,
           Завод-изготовитель, fabricant, marque, costruttore, produttore, fabricante, marca, fabrikant,
           merk, producent, výrobce, P_ARTICLE_MANUFACTURER]
        type:
          [type number, type no, type designation, model, Typ, Typnummer, Typenbezeichnung, Тип,
           "Тип, марка", Марка, modèle, tipo, modello, modelo, typenummer, P_ARTICLE_TYPENR]
        quantity: &quantity
          [qty, qnty, count, pcs, pieces, number of units, no of units, number of devices, no. off,
           number off, nos, Anzahl, Anz, Menge, Stück, Stückzahl, Stk, Количество, Кол-во, Кол.,
           Шт., Quantité, Qté, total quantity, total qty, number of units / quantity,
           P_ARTICLEREF_COUNT, Gesamtmenge, Stückzahl / Menge, К-во, Колич., Общее количество, Nb,
           Nbre, quantità, Q.tà, pezzi, cantidad, Cant., unidades, Uds., aantal, stuks,
           hoeveelheid, ilość, liczba sztuk, Szt., množství, počet, počet kusů, Ks]
        loss:
          [losses, power loss, power losses, power dissipation, max power dissipation, dissipation,
           dissipated power, heat dissipation, heat loss, watt loss, watts loss, rated loss,
           loss each, unit loss, loss per unit, loss per device, power loss per unit,
           power loss per device, power loss each, equipment heat dissipation,
           "equipment heat dissipation, current-dependent",
           "equipment heat dissipation, current-dependent Pvid", Pv, Verlustleistung,
           max. Verlustleistung, Verlustleistung je Gerät, Verlustleistung pro Stück,
           "Verlustleistung des Betriebsmittels, stromabhängig", Потери, Потери мощности,
           Мощность потерь, Тепловые потери, Тепловыделение, Рассеиваемая мощность,
           P_ARTICLE_POWERDISSIPATION, Verlustleistung je Stück, Потери на ед., Потери на единицу,
           Потери на 1 шт., Потери ед., pertes, puissance dissipée, dissipation thermique,
           pertes unitaires, perdite, potenza dissipata, dissipazione, pérdidas, potencia disipada,
           disipación, pérdida de potencia, verlies, verliezen, vermogensverlies, verliesvermogen,
           warmteverlies, dissipatie, straty, straty mocy, moc strat, moc rozpraszana, ztráty,
           ztrátový výkon, výkonové ztráty]
        loss_per_pole:
          [loss/pole, loss/phase, loss per phase, power loss/phase, power loss per pole, power loss/pole, power dissipation per pole,
           dissipation per pole, heat dissipation per pole,
           "heat dissipation per pole, current-dependent",
           "heat dissipation per pole, current-dependent Pvid", Pv/Pol, Verlustleistung pro Pol,
           Verlustleistung je Pol, Verlustleistung/Pol, "Verlustleistung pro Pol, stromabhängig",
           Потери на полюс, Потери мощности на полюс, Потери на 1 полюс, Потери на один полюс,
           Потери мощности на 1 полюс, Тепловыделение на полюс, pertes par pôle,
           puissance dissipée par pôle, perdite per polo, potenza dissipata per polo,
           pérdidas por polo, potencia disipada por polo, verlies per pool,
           vermogensverlies per pool, straty na biegun, straty mocy na biegun, ztráty na pól,
           ztrátový výkon na pól]
        poles:
          [pole, number of poles, no of poles, loaded poles, Polzahl, Polanzahl, Полюсы, Полюсов,
           Число полюсов, Количество полюсов, Кол-во полюсов, pôles, nombre de pôles, poli,
           numero di poli, polos, número de polos, polen, aantal polen, bieguny, liczba biegunów,
           póly, počet pólů]
        rated_current:
          [In, rating, current rating, current rated, nominal current, rated operational current,
           rated operational current for specified heat dissipation, Bemessungsstrom, Nennstrom,
           Номинальный ток, Iном, P_ARTICLE_ELECTRICALCURRENT, Ном. ток, courant assigné,
           courant nominal, corrente nominale, corriente nominal, corriente asignada,
           intensidad nominal, nominale stroom, prąd znamionowy, jmenovitý proud]
        rating:
          [In, calibre, Номинал, Nennstrom, Номинальный ток, corrente nominale, nominale stroom,
           prąd znamionowy, jmenovitý proud, curve and rating, Nenndaten, Bemessungsdaten,
           Номинальные данные, courbe et calibre, dati nominali, datos nominales, nominale gegevens,
           dane znamionowe, jmenovité údaje]
        loading:
          [diversity, diversity factor, rated diversity factor, RDF, loading factor, load factor,
           assumed loading, simultaneity factor, Belastungsfaktor, Bemessungsbelastungsfaktor,
           Gleichzeitigkeitsfaktor, Коэффициент одновременности, Коэффициент загрузки,
           Коэффициент нагрузки, Номинальный коэффициент одновременности, facteur de diversité,
           facteur de simultanéité, coefficient de simultanéité, facteur de charge,
           fattore di contemporaneità, fattore di carico, factor de simultaneidad, factor de carga,
           gelijktijdigheidsfactor, belastingsfactor, współczynnik jednoczesności,
           współczynnik obciążenia, součinitel soudobosti, soudobost]
        current: &current
          [Ib, load current, operating current, service current, design current, Betriebsstrom,
           Laststrom, Strom, Ток, Рабочий ток, Ток нагрузки, Расчётный ток, courant,
           courant d'emploi, corrente, corrente di impiego, corriente, corriente de empleo,
           intensidad, stroom, bedrijfsstroom, belastingsstroom, prąd, prąd obciążenia,
           prąd roboczy, proud, provozní proud]
        fixed_loss:
          [static heat dissipation, "static heat dissipation, non-current-dependent",
           "static heat dissipation, non-current-dependent Pvs", Pvs, static loss, coil loss,
           constant loss, statische Verlustleistung, "Verlustleistung statisch, stromunabhängig",
           Постоянные потери, Потери катушки, pertes fixes, pertes constantes, perdite fisse,
           perdite costanti, pérdidas fijas, pérdidas constantes, vaste verliezen,
           constant verlies, straty stałe, stálé ztráty]
        height:
          [mounting height, installation height, Einbauhöhe, Montagehöhe, Высота установки,
           hauteur de montage, altezza di montaggio, altura de montaje, montagehoogte,
           wysokość montażu, montážní výška]
        max_air_temperature:
          [max temperature, maximum temperature, max temp, max air temp, maximum air temperature,
           max ambient, max ambient temperature, maximum ambient temperature, temperature limit,
           Tmax, max. Umgebungstemperatur, Макс. температура, Максимальная температура,
           max. Temperatur, Тмакс, Tмакс, Тmax, Макс. температура окружающей среды,
           Допустимая температура, température max, température maximale, température ambiante max,
           temperatura max, temperatura massima, temperatura máxima, temperatura máx,
           max. temperatuur, maximale temperatuur, max. omgevingstemperatuur, temperatura maks.,
           maks. temperatura, temperatura maksymalna, max. teplota, maximální teplota]
      # `Nombre` is a count in French and a name in Spanish. A `Calibre` may be a frame size, a `Type`
      # or a `Function` free text, and an `Efficiency` a class.
      by_cells:
        quantity: [nombre]
        rated_current: [calibre, Номинал]
        role:
          [role, function, circuit type, Rolle, Funktion, Роль, Назначение, rôle, fonction, ruolo,
           funzione, rol, función, functie, rola, funkcja, funkce]
        kind:
          [kind, device kind, type, device type, Art, Geräteart, Typ, Вид, Тип, Тип аппарата,
           Вид аппарата, genre, type d'appareil, tipo, tipo di apparecchio, tipo de aparato,
           soort, rodzaj, druh]
        output_power:
          [output power, Ausgangsleistung, Выходная мощность, puissance de sortie, potenza in uscita,
           potencia de salida, uitgangsvermogen, moc wyjściowa, výstupní výkon]
        apparent_power:
          [apparent power, Scheinleistung, Полная мощность, puissance apparente, potenza apparente,
           potencia aparente, schijnbaar vermogen, moc pozorna, zdánlivý výkon]
        efficiency:
          [efficiency, η, Wirkungsgrad, КПД, rendement, rendimento, efficienza, rendimiento,
           eficiencia, sprawność, účinnost]
      figure_or_text: [rated_current, rating]
      # QElectroTech counts the elements that share a part number, and each may have a quantity.
      factors:
        quantity:
          [designation quantity, designation qty, article number quantity, quantity article number,
           Menge Artikelnummer, Quantité numéro d'article]
      # AutoCAD Electrical counts the parts of an assembly apart, in the rows below it.
      sub_counts: {quantity: [SUB, sub qty, subassembly quantity]}
      # In a parts list, `Height` is the size of the device. Read as its place, it would put every
      # device in the coolest air.
      ignore:
        [height, total loss, loss total, total losses, total power loss, power loss total,
         total power dissipation, total heat dissipation, line loss, Gesamtverlustleistung,
         Verlustleistung gesamt, Суммарные потери, Потери всего, Общие потери, Потери общие,
         pertes totales, perdite totali, pérdidas totales, totaal verlies, straty całkowite,
         straty razem, celkové ztráty, ztráty celkem]
      # To overlook a column of one of these would flatter the design.
      asked:
        [quantity, loss, loss_per_pole, fixed_loss, current, rated_current, max_air_temperature,
         loss_law, role]
      # With no unit anywhere, decimals may be one of these, and round numbers a limit.
      fractional: [loss, loss_per_pole, fixed_loss, current]
      usual: {max_air_temperature: [30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 105]}
      # Lists have such headers above free text too. A loading may raise a loss, so one bad cell
      # does not set its column aside.
      if_all_fit: [kind, role, efficiency, output_power, apparent_power, in_hot_unit]
      if_any_fits: [loading]
      labels: [maker, type, rating]
      # These have the unit of such a field, but are something else.
      unlike:
        # Beside the count, these count no further devices.
        quantity:
          [order*, stock, pack*, purchas*, deliver*, min, minimum, available, phases, contacts, kontakte,
           bestell*, lager*, "*bestand",
           liefer*, verpack*, mindest*, заказ*, склад*, упаков*]
        loss: &ratings
          [motor*, "*motorleistung", output, power kW, rated power, rated power kW, rated power W,
           load kW, Leistung kW, Nennleistung, двигател*, Мощность кВт, Номинальная мощность кВт,
           moteur, puissance kW, potenza kW, potencia kW, vermogen kW, silnik*, moc kW, výkon kW]
        loss_per_pole: *ratings
        fixed_loss: *ratings
        current: &other_currents
          [kA, mA, кА, мА, Icu, Ics, Icn, Icw, Ik, Ir, Im, Ii, Isd, breaking, short, fault, inrush,
           starting, residual, setting, trip, frame, fuse, kurzschluss*, einstell*, auslöse*,
           уставк*, пусков*, réglage, taratura, ajuste, instelling, nastaw*]
        rated_current: *other_currents
      # Parts of an unknown header that suggest a field, even above numbers with no unit.
      hints:
        quantity:
          [qty, quant, qté, count, anzahl, menge, stück, колич, колво, cantid, aantal, ilość,
           množstv, počet]
        loss: &losses
          [loss, dissipat, heat, verlust, wärme, потер, тепл, perte, perdit, pérdid, disipa,
           verlies, straty, ztrát]
        loss_per_pole: *losses
        # Beside a column for `loss`, a second loss adds to it.
        fixed_loss:
          [static, statisch, coil, holding, aux, electronic, elektronik, spule, halteleistung,
           катушк, loss, dissipat, heat, verlust, wärme, pv, потер, тепл, bobin, spoel, cewk, cívk,
           perte, perdit, pérdid, disipa, verlies, straty, ztrát]
        max_air_temperature: [temp, ambient, umgebung, темп, teplot]
      alternatives: [loss, loss_per_pole]
      # Else a device with no other figure would count as having only a fixed loss, of 0 W.
      zero_is_empty: [fixed_loss]
      counted_by: quantity
      catalogue_key: part_number
      catalogue_gives:
        [description, maker, type, loss, loss_per_pole, poles, rated_current, loss_law, fixed_loss,
         max_air_temperature]

    sections.cables:
      names:
        [cables, cable list, wires, Kabel, Kabelliste, Leitungen, Кабели, Провода, câbles, cavi,
         kabels, kable, przewody, kabely, vodiče]
      headers:
        tag:
          [cable, cable tag, wire, ref, reference, BMK, Kabel, Обозначение, name, id, item, Кабель,
           repère, câble, sigla, cavo, etiqueta, codering, oznaczenie, označení]
        description: *description
        cross_section:
          [cross-sectional area, CSA, size, conductor size, Querschnitt, Leiterquerschnitt,
           Сечение, AWG, wire size, cable size, Сечение жилы, Число и сечение жил,
           section du câble, section du conducteur, sezione del cavo, sección del cable, doorsnede,
           aderdoorsnede, przekrój, průřez]
        conductors:
          [cores, number of conductors, no of conductors, number of cores, loaded conductors,
           Adern, Aderzahl, Leiterzahl, Число жил, Жилы, conducteurs, nombre de conducteurs,
           conduttori, numero di conduttori, conductores, número de conductores, aders,
           aantal aders, żyły, liczba żył, žíly, počet žil]
        length: &length [Länge, Длина, longueur, lunghezza, longitud, lengte, długość, délka]
        current: *current
        bundle: [Bündel, Kabelkanal, Пучок, faisceau, fascio, haz, bundel, wiązka, svazek]
        circuit: &circuit
          [Stromkreis, Цепь, circuito, stroomkring, obwód, obvod]
        laying:
          [installation, installation method, Verlegeart, Verlegung, Прокладка, Способ прокладки,
           pose, mode de pose, posa, tipo di posa, instalación, tendido, legwijze,
           installatiemethode, ułożenie, sposób ułożenia, uložení]
        material: &material
          [conductor material, metal, Werkstoff, Leitermaterial, Материал, matériau, matière,
           materiale, materiaal, materiał, materiál]
        loss_per_metre: &loss_per_metre
          [loss per meter, power loss per metre, power loss per meter, Verlustleistung pro Meter,
           Потери на метр, pertes par mètre, perdite al metro, pérdidas por metro,
           verlies per meter, straty na metr, ztráty na metr]
        rated_current: &permitted
          [Iz, permitted current, ampacity, Strombelastbarkeit, Bemessungsstrom, Допустимый ток,
           courant admissible, portata, corriente admisible, toelaatbare stroom, obciążalność,
           dovolený proud]
      # With no unit of area, these name the section that the cable runs in.
      by_cells: {cross_section: [section, sezione, sección]}
      size_gives: [conductors, cross_section]
      sizes: [type, cable type, Typ, Kabeltyp, Марка, Тип, tipo]
      asked: [current, rated_current, loss_per_metre, material]
      if_all_fit: &conductors_if_all_fit [in_hot_unit]
      if_any_fits: [circuit]
      unlike: &conductors_unlike {current: *other_currents, rated_current: *other_currents}
      hints: &conductor_hints
        material: [material, werkstoff, материал]
      # A row is one cable, so a column that counts several must not go unnoticed.
      repeats: *quantity

    sections.busbars:
      names:
        [busbars, bars, Sammelschienen, Schienen, Шины, jeux de barres, barres, sbarre, embarrados,
         barras, rails, szyny, přípojnice]
      headers:
        tag:
          [busbar, ref, reference, BMK, Schiene, Обозначение, name, id, item, Шина, repère, sigla,
           etiqueta, codering, oznaczenie, označení]
        description: *description
        height:
          [bar height, width, bar width, Höhe, Breite, Высота, Ширина, hauteur, largeur, altezza,
           larghezza, altura, ancho, hoogte, breedte, wysokość, szerokość, výška, šířka]
        thickness:
          [bar thickness, Dicke, Stärke, Толщина, épaisseur, spessore, espesor, dikte, grubość,
           tloušťka]
        bars:
          [bars per phase, Teilleiter, Anzahl je Phase, Anzahl pro Phase, Schienen je Phase, Schienen pro Phase, Шин на фазу, barres par phase,
           sbarre per fase, barras por fase, rails per fase, szyn na fazę, pasů na fázi]
        phases:
          [number of phases, Phasen, Фазы, Число фаз, nombre de phases, fasi, fases, fasen, fazy,
           liczba faz, fáze, počet fází]
        length: *length
        current: *current
        circuit: *circuit
        material: *material
        loss_per_metre: *loss_per_metre
        rated_current: *permitted
      size_gives: [bars, height, thickness]
      sizes:
        [size, bar size, dimensions, cross section, profile, Abmessung, Abmessungen, Maße,
         Querschnitt, Размер, Размеры, Сечение, dimensioni, dimensiones, medidas, afmeting,
         afmetingen, doorsnede, wymiary, przekrój, rozměr, rozměry, průřez]
      asked: [current, rated_current, loss_per_metre, material, conductor_temperature]
      if_all_fit: *conductors_if_all_fit
      if_any_fits: [circuit]
      unlike: *conductors_unlike
      hints: *conductor_hints
      repeats: *quantity
