sources += files(
  'checksum.c',
  'position.c',
  'standard.c',
  'stepper.c',
  'subtraction.c',
  'table_walk.c',
  'timeline.c',
  'trace.c',
)
