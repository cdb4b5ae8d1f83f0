sources += files(
  'checksum.c',
  'link.c',
  'position.c',
  'standard.c',
  'stepper.c',
  'subtraction.c',
  'table_walk.c',
  'timeline.c',
  'trace.c',
)
