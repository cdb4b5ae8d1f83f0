sources += files(
  'amounts.c',
  'checksum.c',
  'division.c',
  'findings.c',
  'naming.c',
  'purpose.c',
  'race.c',
  'register.c',
  'stages.c',
  'standard.c',
  'standard_values.c',
  'subtraction.c',
)
