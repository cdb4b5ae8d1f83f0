sources += files(
  'bit_row.c',
  'checksum.c',
  'circuit.c',
  'division.c',
  'figure.c',
  'ledger.c',
  'moment.c',
  'stage.c',
  'standard_stage.c',
  'standard_tables.c',
  'states.c',
  'working.c',
)
