/* From a student's text to rows of bits. */
#pragma once

#include "tutor/grade/fields.h"

typedef struct {
    Rows rows;
    Rows asides;     /* bits that stand in prose, and may or may not be working */
    Rows unreadable; /* one with no bits for each line that looks like working and cannot be read */
} Reading;

/* From UTF-8 with any line ends. */
Reading working_read(const char *text, size_t size, const Sizes *sizes);
void reading_free(Reading *reading);
