sources += files(
  'bug.c',
  'hardware.c',
  'reserved.c',
  'run.c',
  'sentence.c',
  'source.c',
  'template.c',
)
