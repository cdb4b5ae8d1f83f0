sources += files(
  'checksum.c',
  'checksum_swap.c',
  'position.c',
  'standard.c',
  'stepper.c',
  'subtraction.c',
  'table_walk.c',
  'timeline.c',
  'trace.c',
)
