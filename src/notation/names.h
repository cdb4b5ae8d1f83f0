/* Catalogue names, as people type them. */
#pragma once

#include "base/scan.h"
#include "notation/generator.h"

/* Whether the text names a model, whatever its case, spaces, hyphens and slashes. */
bool name_read(Scan scan, NamedModel *named);

/* Offers the models with the nearest names, and what a textbook means by this one. */
void offer_names(Fault *fault, Scan scan);

/* Whether `word` is part of the entry's names or uses, or is its polynomial or check in hex. */
bool entry_is_like(const CatalogueEntry *entry, const char *word);
