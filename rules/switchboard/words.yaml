# What the choices are called in German, Russian, French, Italian, Spanish, Dutch, Polish and Czech.
# Letter case, spaces, punctuation and accents do not matter. A word holds in every input that has
# its choice. With no other key in it, this file is parsed only when a design needs it.

words:
  choices:
    "true": [oui, vrai, sì, vero, verdadero, waar, tak, prawda, ano, pravda]
    "false": [non, faux, falso, nee, onwaar, nie, fałsz, ne, nepravda]
    none:
      [keine, ohne, blank, unbeschichtet, нет, без покрытия, aucun, aucune, sans, nessuno, nessuna,
       ninguno, ninguna, geen, brak, žádný, žádná, žádné]

    ac:
      [Wechselstrom, Drehstrom, переменный, переменный ток, alternatif, courant alternatif, CA,
       alternata, corrente alternata, alterna, corriente alterna, wisselstroom, przemienny,
       prąd przemienny, střídavý, střídavý proud]
    dc:
      [Gleichstrom, постоянный, постоянный ток, continu, courant continu, CC, continua,
       corrente continua, corriente continua, gelijkstroom, stały, prąd stały, stejnosměrný,
       stejnosměrný proud]

    steel:
      [Stahl, Stahlblech, сталь, листовая сталь, acier, tôle d'acier, acciaio, acero, staal,
       plaatstaal, stal, ocel]
    stainless_steel:
      [Edelstahl, нержавеющая сталь, нержавейка, inox, acier inoxydable, acciaio inox,
       acciaio inossidabile, acero inoxidable, RVS, roestvast staal, roestvrij staal,
       stal nierdzewna, nerez, nerezová ocel]
    aluminium: [Alu, алюминий, алюминиевый, алюминиевая, ал, alluminio, aluminio, hliník]
    cast_iron: [Gusseisen, чугун, fonte, ghisa, hierro fundido, fundición, gietijzer, żeliwo, litina]
    insulating:
      [Isolierstoff, Kunststoff, изоляционный, изоляционный материал, пластик, пластмасса, isolant,
       plastique, isolante, plastica, aislante, plástico, kunststof, tworzywo, tworzywo sztuczne,
       plast, izolant]
    copper: [Kupfer, медь, медный, медная, cuivre, rame, cobre, koper, miedź, měď]

    both_sides:
      [beidseitig, с двух сторон, с обеих сторон, двустороннее, deux faces, des deux côtés,
       entrambi i lati, ambas caras, ambos lados, beide zijden, tweezijdig, obustronna, obustronnie,
       oboustranný, oboustranně]
    anodised:
      [eloxiert, анодированный, анодированное, анодирование, anodisé, anodizzato, anodizado,
       geanodiseerd, anodowana, anodowane, eloxovaný]
    outside:
      [außen, снаружи, наружное, extérieur, esterno, exterior, buiten, buitenzijde, zewnętrzna,
       na zewnątrz, vnější, zvenku]

    single:
      [einwandig, einschichtig, однослойная, одинарная, simple, simple paroi, singola, sencilla,
       enkel, enkelwandig, pojedyncza, jednowarstwowa, jednoduchá, jednovrstvá]
    layered:
      [mehrschichtig, многослойная, multicouche, multistrato, multicapa, gelaagd, wielowarstwowa,
       vícevrstvá]
    air_gap:
      [Luftspalt, mit Luftspalt, с воздушным зазором, воздушный зазор, lame d'air, intercapedine,
       cámara de aire, luchtspouw, szczelina powietrzna, vzduchová mezera]
    insulated:
      [gedämmt, wärmegedämmt, isoliert, утеплённая, теплоизолированная, isolée, coibentata, aislada,
       geïsoleerd, izolowana, izolovaná]

    white: [weiß, белый, blanc, bianco, blanco, wit, biały, bílá]
    cream: [creme, кремовый, crema, kremowy, krémová]
    yellow: [gelb, жёлтый, jaune, giallo, amarillo, geel, żółty, žlutá]
    light_grey:
      [hellgrau, lichtgrau, светло-серый, gris clair, grigio chiaro, gris claro, lichtgrijs,
       jasnoszary, světle šedá]
    light_blue:
      [hellblau, светло-синий, голубой, bleu clair, azzurro, azul claro, lichtblauw, jasnoniebieski,
       světle modrá]
    light_green:
      [hellgrün, светло-зелёный, vert clair, verde chiaro, verde claro, lichtgroen, jasnozielony,
       světle zelená]
    medium_grey:
      [mittelgrau, средне-серый, gris moyen, grigio medio, gris medio, middengrijs, średnioszary,
       středně šedá]
    medium_blue:
      [mittelblau, средне-синий, bleu moyen, blu medio, azul medio, middenblauw, średnioniebieski,
       středně modrá]
    medium_green:
      [mittelgrün, средне-зелёный, vert moyen, verde medio, middengroen, średniozielony,
       středně zelená]
    dark_grey:
      [dunkelgrau, тёмно-серый, gris foncé, grigio scuro, gris oscuro, donkergrijs, ciemnoszary,
       tmavě šedá]
    dark_blue:
      [dunkelblau, тёмно-синий, bleu foncé, blu scuro, azul oscuro, donkerblauw, ciemnoniebieski,
       tmavě modrá]
    dark_green:
      [dunkelgrün, тёмно-зелёный, vert foncé, verde scuro, verde oscuro, donkergroen, ciemnozielony,
       tmavě zelená]
    black: [schwarz, чёрный, noir, nero, negro, zwart, czarny, černá]

    wall:
      [Wand, Wandmontage, навесной, настенный, на стене, mural, a parete, pared, wiszący, naścienny,
       nástěnný]
    floor:
      [Boden, Standschrank, напольный, на полу, au sol, a pavimento, suelo, vloer, staand, stojący,
       stojící]
    separate_holes:
      [Einzellöcher, отдельные отверстия, trous séparés, fori separati, orificios separados,
       aparte gaten, osobne otwory, samostatné otvory]
    slotted:
      [geschlitzt, с прорезями, fendue, con fessure, ranurada, met sleuven, ze szczelinami, se zářezy]
    common_opening:
      [gemeinsame Öffnung, общее отверстие, ouverture commune, apertura comune, abertura común,
       gemeenschappelijke opening, wspólny otwór, společný otvor]
    non_magnetic:
      [unmagnetisch, немагнитная, amagnétique, amagnetica, no magnética, niet-magnetisch,
       niemagnetyczna, nemagnetická]

    top:
      [oben, Dach, сверху, верх, крыша, dessus, toit, sopra, tetto, arriba, techo, boven, dak, góra,
       nahoře, střecha]
    front:
      [vorn, vorne, спереди, перед, avant, fronte, davanti, frente, delante, voor, voorzijde, przód,
       vpředu]
    rear:
      [hinten, Rückseite, сзади, задняя, arrière, retro, dietro, detrás, trasera, achter,
       achterzijde, tył, vzadu]
    left: [links, слева, левая, gauche, sinistra, izquierda, lewa, lewy, vlevo]
    right: [rechts, справа, правая, droite, destra, derecha, prawa, prawy, vpravo]

    square:
      [quadratisch, квадратичный, квадратичная, quadratique, quadratica, cuadrática, kwadratisch, kwadratowa,
       kvadratický]
    linear: [линейный, линейная, linéaire, lineare, lineal, lineair, liniowa, lineární]

    incoming: [Einspeisung, ввод, вводной, arrivée, arrivo, acometida, voeding, zasilanie, přívod]
    outgoing: [Abgang, отходящий, départ, partenza, salida, afgaand, odpływ, vývod]
    auxiliary:
      [Hilfsstromkreis, вспомогательный, auxiliaire, ausiliario, auxiliar, hulpcircuit, pomocniczy,
       pomocný]

    trunking:
      [Kanal, im Kanal, Kabelkanal, в коробе, короб, в кабельном желобе, в кабель-канале, goulotte, en goulotte,
       canalina, in canalina, canaleta, en canaleta, kabelgoot, in goot, w kanale, w korytku,
       ve žlabu, v kanálu]
    touching:
      [berührend, mit Berührung, вплотную, соприкасаются, без зазора, jointifs, a contatto,
       en contacto, rakend, tegen elkaar, stykające się, v dotyku]
    spaced:
      [mit Abstand, с зазором, с промежутком, espacés, distanziati, separados, espaciados,
       op afstand, z odstępem, s mezerou]

  # A colour with no shade is taken at its darkest, which absorbs most.
  at_worst:
    dark_grey: [grey, gray, grau, серый, gris, grigio, grijs, szary, šedá]
    dark_blue: [blue, blau, синий, bleu, blu, azul, blauw, niebieski, modrá]
    dark_green: [green, grün, зелёный, vert, verde, groen, zielony, zelená]
