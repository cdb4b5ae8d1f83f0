/* A checksum's working, written into a document. */
#pragma once

#include "render/document.h"
#include "trace/checksum.h"

/* Every row up to and including this moment's. */
void write_checksum(Document *document, const ChecksumTrace *trace, Position last);
