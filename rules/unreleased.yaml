# The versions in released.yaml that no release has shipped yet. Only their entries may be replaced.
# `python -m tests.regenerate` keeps this list, and a release empties it: see CONTRIBUTING.md.
iec-tr-60890:2022: '3'
iec-62610-5:2016: '3'
gost-35224:2024: '3'
iec-tr-60890:2014: '3'
heat-balance: '2'
iec-61439-1:2011: '2'
