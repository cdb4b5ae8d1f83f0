#include "app/views.h"

#define VIEW_AS_DECLARATION(name) extern const View name##_view;
#define VIEW_AS_ADDRESS(name) &name##_view,

EACH_VIEW(VIEW_AS_DECLARATION, )
EACH_OTHER_VIEW(VIEW_AS_DECLARATION, )

const View *const views[ALL_VIEW_COUNT] = {EACH_VIEW(VIEW_AS_ADDRESS, )
                                               EACH_OTHER_VIEW(VIEW_AS_ADDRESS, )};

size_t view_of(const Story *story)
{
    size_t place = 0;
    while (views[place]->story != story) {
        place++;
    }
    return place;
}
