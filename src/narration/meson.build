sources += files(
  'amounts.c',
  'checksum.c',
  'division.c',
  'findings.c',
  'naming.c',
  'purpose.c',
  'register.c',
  'stages.c',
  'standard.c',
  'subtraction.c',
)
