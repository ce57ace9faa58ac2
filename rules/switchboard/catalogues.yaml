# How a device finds its part in a catalogue, and what the makers' formats say of a part.
# The names come from public readers and fixtures. No maker's own file has been tried.

catalogues:
  sections.devices:
    # EPLAN writes `SIE.3RT2015-1BB41` for the maker's `3RT2015-1BB41`.
    prefix_mark: "."
    maker: maker
    also_by: [type, description]
    highest: [loss, loss_per_pole, fixed_loss, poles]
    # What carries a current has a loss, so there a 0 stands for "not stated".
    zero_unstated_beside: [rated_current, poles, current]
    per: {device: loss, pole: loss_per_pole}

    formats:
      eplan:
        title: EPLAN parts XML
        root: partsmanagement
        parts: part
        within: variant
        languages: [en_US, en_EN, "??_??", de_DE, ru_RU]
        numbers: [P_ARTICLE_PARTNR, P_ARTICLE_ORDERNR]
        fields:
          description: P_ARTICLE_DESCR1
          maker: P_ARTICLE_MANUFACTURER
          type: P_ARTICLE_TYPENR
        cases:
          coil:
            # Group 2 is relays and contactors.
            is: {P_ARTICLE_PRODUCTGROUP: "2"}
            has: P_ARTICLE_COILVOLTAGE
            described_as: &contactor
              [contactor, contactors, Schütz, Schütze, contacteur, contattore, magneetschakelaar,
               stycznik, stykač, контактор, пускатель]
            fields: {fixed_loss: P_ARTICLE_POWERDISSIPATION}
            incomplete: true
            says: for a contactor or a relay, the catalogue has the loss of the coil alone
            remedy: >-
              Give the `loss` of its contacts, and the coil's is added. If they lose nothing, give
              the coil's as `fixed_loss`.
          no_group:
            # Undefined, and general.
            is: {P_ARTICLE_PRODUCTGROUP: ["0", "1"]}
            lacks: P_ARTICLE_PRODUCTGROUP
            doubts: P_ARTICLE_POWERDISSIPATION
            incomplete: true
            says: the part has no product group, so its loss may be that of a coil alone
            remedy: >-
              Give the device its `loss`. If all such losses are those of whole devices, give the
              catalogue `columns: {loss: P_ARTICLE_POWERDISSIPATION}`.
          switchgear:
            # Protection devices, and power switchgear.
            is: {P_ARTICLE_PRODUCTGROUP: ["6", "23"]}
            fields: {loss: P_ARTICLE_POWERDISSIPATION, rated_current: P_ARTICLE_ELECTRICALCURRENT}
          # With a rated current, the loss of electronics would be scaled down with the loading.
          other:
            fields: {loss: P_ARTICLE_POWERDISSIPATION}

      bmecat:
        title: BMEcat with ETIM features
        root: BMECAT
        # Of each pair, the first is BMEcat 2005's name and the second that of 1.2.
        parts: [PRODUCT, ARTICLE]
        within: [PRODUCT_DETAILS, ARTICLE_DETAILS, PRODUCT_FEATURES, ARTICLE_FEATURES]
        feature: {element: FEATURE, name: [FNAME, FT_ID, FT_IDREF, FT_NAME], value: FVALUE, unit: FUNIT}
        skip: {mode: delete}
        decimal_mark: "."
        units: {EU570054: W, EU570459: A, WTT: W, KWT: kW, AMP: A}
        numbers: [MANUFACTURER_PID, MANUFACTURER_AID, SUPPLIER_PID, SUPPLIER_AID]
        fields:
          description: DESCRIPTION_SHORT
          maker: MANUFACTURER_NAME
          type: MANUFACTURER_TYPE_DESCR
        cases:
          contactor:
            is: {REFERENCE_FEATURE_GROUP_ID: EC000066}
            described_as: *contactor
            withholds: [EF005387, EF012389]
            incomplete: true
            says: ETIM does not give the loss of a contactor
            remedy: Give the `loss` of its contacts and the `fixed_loss` of its coil.
          one_pole:
            is: {EF008618: "1", EF001391: "1"}
            fields: &a_pole
              loss_per_pole: ["EF005387 [W]", "EF012389 [W]"]
              poles: [EF008618, EF001391]
              rated_current: ["EF000227 [A]", "EF001389 [A]"]
          # Of the two readings, this gives the higher loss.
          other:
            fields: *a_pole
            doubts: [EF005387, EF012389]
            says: ETIM does not say whether a loss is a pole's or the device's, so it is taken as a pole's
            remedy: "Look at a data sheet, and give the catalogue `per: device` or `per: pole`."
        unread:
          eclass:
            is: {REFERENCE_FEATURE_SYSTEM_NAME: [ECLASS*, ECL@SS*]}
            says: the catalogue describes the part by ECLASS, whose features are read only if you name them
            remedy: >-
              Give the catalogue `columns: {loss: "CODE [W]"}`, with the code or the name of the feature
              that has the loss.
            # It holds if any of the part's systems is ECLASS.
            incomplete: true
