# The kinds of device. Each is declared here alone: its names, its groups, the highest current that it
# is made for, and its typical loss. docs/writing-a-pack.md has the recipe for adding one.
#
# No typical loss is from the standard, which wants the maker's figure. A table has the highest figure
# found up to each rating. A quarter is added where fewer than three makers agree.

for sections.devices:
  inputs:
    kind:
      says: What kind of device it is.
      clause: G.2
      basis: interpreted
      reason: The standard wants the loss. This input is our way of asking for it.
      absent: its kind is not stated
      # Each kind joins its groups under `in`.
      groups:
        protective: []            # A breaker or a fuse, which carries no more than its rated current
        has_curve: []             # Its label may name a curve, as in B16
        rated_by_number: []       # A bare number on its label is a current
        not_rated_by_current: []  # Its loss is not stated at the current on its label
        one_pole: []              # It is taken to have one pole unless more are stated
        by_the_piece: []          # Each piece is mostly one pole, with one conductor
        fuse_links: []            # Three pieces may serve one circuit
        shares_circuit: []        # It only shares the circuit of its breaker
        needs_breaker: []         # It needs a breaker beside it
        feeds_motor: []           # Its circuit is taken to feed a motor
        electronic: []            # Its loss does not fall with the current as a contact's does
        control_supply: []        # A small one feeds only control circuits
        no_power_circuit: []      # Its kind does not show that it carries a circuit
        may_be_constant: []       # A `fixed_loss` may be all its loss
      choices:
        mcb:
          spelt: MCB
          aliases: [miniature_circuit_breaker]
          words:
            [Leitungsschutzschalter, LS, LS-Schalter, модульный автомат, disjoncteur modulaire, magnetotermico, PIA,
             installatieautomaat, wyłącznik nadprądowy, jistič]
          in: [protective, has_curve, rated_by_number, one_pole]
          rows: {highest_rating: 125}
          case_name: breaker
          cases:
            usual_rating: '"C32 3P"'
            has_typical_loss: has_current and listed(breaker_loss(nominal_current))
            typical_loss:
              clause: G.2
              basis: derived
              reason: The estimate is the most that the breakers' own standard allows.
              formula: breaker_loss(nominal_current) * counted_poles
          tables:
            breaker_loss:
              says: The most that one pole of a miniature circuit-breaker may lose.
              clause: G.2
              basis: derived
              reason: >-
                The loss is the limit of IEC 60898-1 as two secondary sources quote it, and is not from that
                standard's text.
              keys: {rated_current: A}
              next_up: [rated_current]
              unit: W
              rows: [[10, 3], [16, 3.5], [25, 4.5], [32, 6], [40, 7.5], [50, 9], [63, 13], [100, 15], [125, 20]]

        rcd:
          spelt: RCD
          aliases: [rccb]
          words:
            [Fehlerstromschutzschalter, FI, УЗО, interrupteur différentiel, differenziale puro,
             interruptor diferencial, aardlekschakelaar, wyłącznik różnicowoprądowy, chránič]
          in: [protective, rated_by_number, needs_breaker]
          rows: {highest_rating: 630}
          case_name: residual_current_device
          cases:
            usual_rating: '"40 A 4P"'
            has_typical_loss: has_current and listed(rcd_loss(nominal_current))
            typical_loss:
              clause: G.2
              basis: derived
              reason: >-
                The estimate is the highest figure of 3 sources, with a quarter added since they do not agree. At least
                two poles carry current, and at most three.
              formula: 1.25 * rcd_loss(nominal_current) * min(max(counted_poles, 2), 3)
          tables:
            rcd_loss:
              says: The loss of one loaded pole of a residual-current device.
              clause: G.2
              basis: derived
              reason: &found The loss is the highest that we found in makers' data, and is not from the standard's text.
              source: >-
                Residual-current devices, 3 sources. Eaton's PF7 as papro-thc/EnvoCAD quotes its catalogue, ABB's
                F204 at indctl.com, and a user's figures in a forum.
              keys: {rated_current: A}
              next_up: [rated_current]
              unit: W
              # Two poles lose 8 W at 40 A and 9.7 W at 63 A. The row for 25 A is the 40 A device at that current,
              # which is above the 1.03 W found.
              rows: [[25, 1.6], [40, 4], [63, 4.85]]

        rcbo:
          spelt: RCBO
          words:
            [FI/LS, АВДТ, дифавтомат, disjoncteur différentiel, magnetotermico differenziale,
             magnetotérmico diferencial, aardlekautomaat, wyłącznik różnicowonadprądowy, jističochránič]
          in: [protective, has_curve, rated_by_number]
          rows: {highest_rating: 125}
          case_name: residual_current_breaker
          cases:
            usual_rating: '"B16 1P+N"'
            has_typical_loss: has_current and listed(breaker_loss(nominal_current))
            typical_loss:
              clause: G.2
              basis: derived
              reason: >-
                The estimate is a miniature breaker's for at least two poles, with a quarter added. That is above every
                figure of 3 sources, which have none for three phases.
              source: >-
                RCBOs, 3 sources. Eaton's PFL7 as papro-thc/EnvoCAD quotes its catalogue, the iC60N and DIN-T in
                tugotpwnd/heatcalc, and a user's figure in a forum.
              formula: 1.25 * breaker_loss(nominal_current) * max(counted_poles, 2)

        mccb:
          spelt: MCCB
          aliases: [moulded_case_breaker]
          words:
            [Kompaktleistungsschalter, выключатель в литом корпусе, disjoncteur boîtier moulé, scatolato,
             caja moldeada, compacte vermogensschakelaar, wyłącznik kompaktowy, kompaktní jistič]
          in: [protective, rated_by_number]
          rows: {highest_rating: 3200}
          case_name: moulded_case_breaker
          cases:
            usual_rating: '"160 A 3P"'
            has_typical_loss: has_current and listed(mccb_loss(nominal_current))
            typical_loss:
              clause: G.2
              basis: derived
              reason: >-
                The estimate is the highest figure of 3 sources, with a quarter added since they do not agree. Two higher
                figures are passed over. One suits the frame's current and not the trip unit's, and the other holds only
                for an electronic trip unit.
              formula: 1.25 * mccb_loss(nominal_current) * counted_poles
          tables:
            mccb_loss:
              says: The loss of one pole of a fixed moulded-case breaker.
              clause: G.2
              basis: derived
              reason: >-
                The loss is the highest that we found in makers' data, but for two figures that we pass over, and is not
                from the standard's text.
              source: >-
                Moulded-case breakers, 3 sources. Schneider's NSX and Terasaki's TemBreak, both as
                tugotpwnd/heatcalc lists them, and a worked example of ABB's.
              keys: {rated_current: A}
              next_up: [rated_current]
              unit: W
              # We take the NSX's figures for a pole's, and the others' for three poles'. Two are passed over: 55 W
              # for a 250 A frame with a 40 A trip unit, which suits the frame's current, and 19.2 W at 400 A, which
              # holds only for an electronic trip unit.
              rows:
                [[16, 2.92], [25, 5], [40, 8.34], [63, 8.61], [100, 8.8], [125, 13.5], [160, 14.2], [200, 15.4],
                 [250, 18.75], [630, 39.7]]

        acb:
          spelt: ACB
          words:
            [offener Leistungsschalter, воздушный выключатель, disjoncteur ouvert, interruttore aperto,
             bastidor abierto, open vermogensschakelaar, wyłącznik powietrzny, vzduchový jistič]
          in: [protective, rated_by_number]
          rows: {highest_rating: 6300}

        switch:
          aliases: [switch_disconnector]
          words:
            [Lasttrennschalter, выключатель нагрузки, рубильник, sectionneur, sezionatore, seccionador,
             lastscheider, rozłącznik, odpínač]
          in: [rated_by_number]
          rows: {highest_rating: 6300}
          cases:
            usual_rating: '"63 A 3P"'
            # One with fuses has their loss too.
            has_typical_loss: has_current and listed(switch_loss(nominal_current)) and not relevant(rating.fuse_words)
            typical_loss:
              clause: G.2
              basis: derived
              reason: The estimate is the highest figure of 3 sources, with a quarter added since they do not agree.
              formula: 1.25 * switch_loss(nominal_current) * counted_poles
          tables:
            switch_loss:
              says: The loss of one pole of a switch-disconnector without fuses.
              clause: G.2
              basis: derived
              reason: *found
              source: >-
                Switches, 3 sources. Eaton's P1 and P3 in its catalogue CA08103002Z-EN of 2010, Eaton's IS as
                papro-thc/EnvoCAD quotes its catalogue, and Socomec's in tugotpwnd/heatcalc.
              keys: {rated_current: A}
              next_up: [rated_current]
              unit: W
              # The last row is that of 100 A, which is above the 5.5 W and 5.8 W found for 125 A and 160 A.
              rows: [[25, 1.1], [32, 1.8], [63, 4.5], [160, 7.5]]

        fuse:
          aliases: [fuse_link]
          words: [Sicherung, предохранитель, fusible, fusibile, zekering, bezpiecznik, pojistka]
          in: [protective, rated_by_number, one_pole, by_the_piece, fuse_links]
          rows: {highest_rating: 1600}
          cases:
            usual_rating: '"160 A gG"'
            # Links for semiconductors and solar strings lose far more.
            has_typical_loss: has_current and listed(fuse_loss(nominal_current)) and not relevant(rating.special_classes)
            typical_loss:
              clause: G.2
              basis: derived
              reason: The estimate is the highest figure of 1 source, with a quarter added.
              formula: 1.25 * fuse_loss(nominal_current) * counted_poles
          tables:
            fuse_loss:
              says: The loss of one NH fuse-link of class gG, without its holder.
              clause: G.2
              basis: derived
              reason: *found
              source: >-
                Fuse-links, 1 source. A maker's table of NH gG links at paperzz.com/doc/7236977.
              keys: {rated_current: A}
              next_up: [rated_current]
              unit: W
              rows: [[16, 2.7], [25, 3.6], [40, 4.2], [63, 6.1], [100, 8.2], [160, 12.1], [250, 17.8], [400, 25.4]]

        contactor:
          words: [Schütz, контактор, contacteur, contattore, magneetschakelaar, stycznik, stykač]
          in: [shares_circuit, feeds_motor]
          rows: {highest_rating: 2750}
          cases:
            usual_rating: '"25 A 3P"'
            has_typical_loss: has_current and listed(contactor_loss.pole(nominal_current))
            typical_loss:
              clause: G.2
              basis: derived
              reason: >-
                The estimate is the highest figure of 2 sources, with a quarter added. We take the rating for AC-1,
                since a contactor with that rating for AC-3 is larger and loses less at the same current.
              formula: 1.25 * contactor_loss.pole(nominal_current) * counted_poles
            typical_fixed_loss: 1.25 * contactor_loss.coil(nominal_current)
          tables:
            contactor_loss:
              says: The loss of one pole of a contactor at its AC-1 current, and that of its coil.
              clause: G.2
              basis: derived
              reason: *found
              source: >-
                Contactors, 2 sources. Schneider's data sheets of TeSys D for the poles, and Eaton's Z-SCH as
                papro-thc/EnvoCAD quotes its catalogue for the coil.
              keys: {rated_current: A}
              next_up: [rated_current]
              columns: {pole: W, coil: W}
              # Eaton's 40 A contactor loses 11.6 W with two poles and 14.6 W with four, which leaves 8.6 W for the
              # coil. We found no figure for a larger coil, and allow twice that.
              rows:
                [[25, 1.56, 8.6], [32, 2.56, 8.6], [40, 3.2, 8.6], [60, 5.4, 17.2], [80, 9.6, 17.2],
                 [200, 24, 17.2]]

        motor_breaker:
          aliases: [mpcb]
          words:
            [Motorschutzschalter, автомат защиты двигателя, disjoncteur moteur, salvamotore, guardamotor,
             motorbeveiligingsschakelaar, wyłącznik silnikowy, motorový spouštěč]
          in: [protective, feeds_motor]
          rows: {highest_rating: 630}

        terminal:
          words: [Klemme, клемма, borne, morsetto, klem, zacisk, svorka]
          in: [shares_circuit, by_the_piece]
          rows: {highest_rating: 1250}
          cases:
            usual_rating: '"24 A"'
            has_typical_loss: has_current
            typical_loss:
              clause: G.2
              basis: derived
              reason: >-
                The loss follows from the 3.2 mV that IEC 60947-7-1 allows a cold terminal at a tenth of its
                current, with a fifth added for warm copper. The figure is as makers quote it, and not from
                that standard's text.
              source: Phoenix Contact's catalogue of terminals, with which Weidmüller's table of resistances agrees.
              formula: 1.2 * 32 mV * nominal_current * counted_poles

        drive:
          aliases: [vfd, vsd]
          words:
            [Frequenzumrichter, преобразователь частоты, variateur, azionamento, variador, frequentieregelaar,
             falownik, frekvenční měnič]
          in: [electronic, needs_breaker, feeds_motor, not_rated_by_current]
          rows: {highest_rating: 2500}
          cases:
            usual_rating: '"7.5 kW"'
            has_typical_loss: >-
              given(rating) and max(rating_power, rating_output) > 0 W and not relevant(rating.power_of_each)
              and listed(drive_loss_by_motor(rating_power)) and listed(drive_loss_by_output(rating_output))
            typical_loss:
              says: a drive sold in the EU since July 2021 loses at most three quarters of the reference
              clause: G.5
              basis: derived
              reason: The estimate is the most that Regulation (EU) 2019/1781 allows a three-phase drive.
              formula: 0.75 * max(drive_loss_by_motor(rating_power), drive_loss_by_output(rating_output))
          tables:
            drive_loss_by_motor:
              says: The reference loss of a three-phase drive, by its motor's power.
              clause: G.5
              basis: derived
              reason: &regulation >-
                The loss is the legal reference for such a drive at 90 % of the frequency and full torque current,
                and is not from the standard's text.
              source: &regulation_source Regulation (EU) 2019/1781, Annex I, Table 6.
              keys: {motor_power: kW}
              next_up: [motor_power]
              unit: kW
              rows:
                [[0.12, 0.100], [0.18, 0.104], [0.25, 0.109], [0.37, 0.117], [0.55, 0.129], [0.75, 0.142],
                 [1.1, 0.163], [1.5, 0.188], [2.2, 0.237], [3, 0.299], [4, 0.374], [5.5, 0.477], [7.5, 0.581],
                 [11, 0.781], [15, 1.01], [18.5, 1.21], [22, 1.41], [30, 1.86], [37, 2.25], [45, 2.70], [55, 3.24],
                 [75, 4.35], [90, 5.17], [110, 5.55], [132, 6.65], [160, 8.02], [200, 10.0], [250, 12.4],
                 [315, 15.6], [355, 17.5], [400, 19.8], [500, 24.7], [560, 27.6], [630, 31.1], [710, 35.0],
                 [800, 39.4], [900, 44.3], [1000, 49.3]]

            drive_loss_by_output:
              says: The reference loss of a three-phase drive, by its apparent output power.
              clause: G.5
              basis: derived
              reason: *regulation
              source: *regulation_source
              keys: {apparent_power: kVA}
              next_up: [apparent_power]
              unit: kW
              rows:
                [[0.278, 0.100], [0.381, 0.104], [0.500, 0.109], [0.697, 0.117], [0.977, 0.129], [1.29, 0.142],
                 [1.71, 0.163], [2.29, 0.188], [3.3, 0.237], [4.44, 0.299], [5.85, 0.374], [7.94, 0.477],
                 [9.95, 0.581], [14.4, 0.781], [19.5, 1.01], [23.9, 1.21], [28.3, 1.41], [38.2, 1.86], [47, 2.25],
                 [56.9, 2.70], [68.4, 3.24], [92.8, 4.35], [111, 5.17], [135, 5.55], [162, 6.65], [196, 8.02],
                 [245, 10.0], [302, 12.4], [381, 15.6], [429, 17.5], [483, 19.8], [604, 24.7], [677, 27.6],
                 [761, 31.1], [858, 35.0], [967, 39.4], [1088, 44.3], [1209, 49.3]]

        power_supply:
          aliases: [supply, psu]
          words:
            [Netzteil, блок питания, alimentation, alimentatore, fuente de alimentación, voedingseenheid, zasilacz,
             napájecí zdroj]
          in: [electronic, needs_breaker, not_rated_by_current, control_supply, no_power_circuit, may_be_constant]
          rows: {highest_rating: 2500}
          cases:
            usual_rating: '"24 V 5 A"'
            has_typical_loss: given(rating) and labelled_output > 0 W and listed(supply_loss(labelled_output))
            typical_loss:
              clause: G.5
              basis: derived
              reason: The estimate is the highest figure of 3 sources, with a quarter added since they do not agree.
              formula: 1.25 * supply_loss(labelled_output)
          tables:
            supply_loss:
              says: The loss of a switched-mode supply at its rated output.
              clause: G.5
              basis: derived
              reason: *found
              source: >-
                Supplies, 3 sources. Schneider's manual of the TSX SUP, which is the least efficient, and the data
                of Eltako's SNT14 and Delta's DRS.
              keys: {output: W}
              next_up: [output]
              unit: W
              # The efficiency is 75 % at 53 W, and 80 % at 120 W and 240 W. We keep 80 % for larger ones, though a
              # new one has up to 94.6 %.
              rows: [[53, 17.7], [120, 30], [240, 60], [480, 120], [960, 240]]

        transformer:
          words: [Transformator, Trafo, трансформатор, transformateur, trasformatore, transformador]
          in: [electronic, needs_breaker, not_rated_by_current, control_supply, no_power_circuit]
          rows: {highest_rating: 2500}
          cases:
            # Its watts may be far fewer than its volt-amperes, so they alone give no estimate.
            usual_rating: '"400 VA"'
            has_typical_loss: >-
              given(rating) and rating_output > 0 VA and labelled_output > 0 W
              and listed(transformer_loss(labelled_output))
            typical_loss:
              clause: G.5
              basis: derived
              reason: The estimate is the highest figure of 1 source, with a quarter added.
              formula: 1.25 * transformer_loss(labelled_output)
          tables:
            transformer_loss:
              says: The loss of a control transformer at its rated output, with that of its core.
              clause: G.5
              basis: derived
              reason: *found
              source: >-
                Control transformers, 1 source. Legrand's table at scribd.com/document/370324809.
              keys: {output: VA}
              next_up: [output]
              unit: W
              rows:
                [[63, 12.9], [100, 16.3], [250, 37.4], [400, 44.4], [630, 54.8], [1000, 75.3], [2500, 131.6],
                 [4000, 240]]

        other:
          words: [sonstige, прочее, autre, altro, otro, overig, inne, jiné]
          in: [not_rated_by_current, no_power_circuit, may_be_constant]
          rows: {highest_rating: 2500}
