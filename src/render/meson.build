sources += files(
  'bands.c',
  'canvas.c',
  'document.c',
  'geometry.c',
  'html_medium.c',
  'json.c',
  'latex_medium.c',
  'latex_text.c',
  'palette.c',
  'paragraph.c',
  'raster.c',
  'svg_medium.c',
)
