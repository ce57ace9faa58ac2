# The 2020 edition letters the conditions differently.

clauses:
  "10.10.4": Verification of temperature rise by calculation
  "10.10.4.1": The two methods
  "10.10.4.2": One compartment, up to 630 A
  "10.10.4.3.1": Assemblies up to 1600 A
  10.10.4.3.1 a): Makers' loss data
  10.10.4.3.1 b): Even losses
  10.10.4.3.1 c): Loading of devices
  10.10.4.3.1 d): Free circulation
  10.10.4.3.1 e): Eddy-current losses
  10.10.4.3.1 f): Size of conductors
  10.10.4.3.1 g): Outlets
  10.10.4.3.1 h): Number of partitions
  10.10.4.3.1 i): Openings in partitions
