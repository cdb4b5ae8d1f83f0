sources += files(
  'bits.c',
  'catalogue.c',
  'checksum.c',
  'model.c',
  'owned_bits.c',
  'poly.c',
  'random.c',
  'reg.c',
  'step.c',
)
