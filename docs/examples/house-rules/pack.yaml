# House rules: `rulesengine check main-board.yaml --rules house-rules`. They only add rules, so every
# number stays the standard's. That board fails them, because its incomer is loaded to 89 %.
format: 1
id: example-house-rules
title: Example Ltd design rules
version: "1"
company: Example Ltd
applies_to: ["iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"]
says: Devices are at most 80 % loaded, and the air stays 5 K below every limit.
