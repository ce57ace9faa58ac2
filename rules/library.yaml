# The standard for a design that names none.
default: iec-tr-60890:2022
