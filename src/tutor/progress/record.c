#include "tutor/progress/record.h"

#include <string.h>

json_t *record_new(void)
{
    return json_pack("{si s{}}", "version", PROGRESS_VERSION, "lessons");
}

static bool is_sound_entry(const json_t *entry)
{
    const json_t *answered = json_object_get(entry, "answered");
    return json_is_object(entry) && (!answered || json_is_array(answered));
}

static RecordState judge(json_t *record)
{
    const json_int_t version = json_integer_value(json_object_get(record, "version"));
    if (version > PROGRESS_VERSION) {
        return RECORD_NEWER;
    }
    json_t *lessons = json_object_get(record, "lessons");
    bool sound = version == PROGRESS_VERSION && json_is_object(lessons);
    for (void *at = json_object_iter(lessons); at && sound;
         at = json_object_iter_next(lessons, at)) {
        sound = is_sound_entry(json_object_iter_value(at));
    }
    return sound ? RECORD_SOUND : RECORD_DAMAGED;
}

RecordState record_read(const char *bytes, size_t size, json_t **record)
{
    const size_t mark = size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    json_t *read = json_loadb(bytes + mark, size - mark, 0, NULL);
    const RecordState state = judge(read);
    if (state == RECORD_SOUND) {
        *record = read;
    } else {
        json_decref(read);
    }
    return state;
}

static int add_to_text(const char *bytes, size_t size, void *text)
{
    text_add_bytes(text, bytes, size);
    return 0;
}

void record_write(Text *text, const json_t *record)
{
    json_dump_callback(record, add_to_text, text, JSON_INDENT(2));
    text_add_char(text, '\n');
}

static json_t *field_of(const json_t *record, const char *lesson, const char *name)
{
    return json_object_get(json_object_get(json_object_get(record, "lessons"), lesson), name);
}

static json_t *member(json_t *object, const char *name, json_t *(*make)(void))
{
    if (!json_object_get(object, name)) {
        json_object_set_new(object, name, make());
    }
    return json_object_get(object, name);
}

static void add_answer(json_t *record, const char *lesson, const char *question)
{
    json_t *entry = member(json_object_get(record, "lessons"), lesson, json_object);
    if (!record_is_answered(record, lesson, question)) {
        json_array_append_new(member(entry, "answered", json_array), json_string(question));
    }
}

/* Nothing that was earned is lost.  The other record's place wins, since it was just asked for. */
static void merge_lesson(json_t *record, const char *lesson, json_t *other)
{
    json_t *entry = member(json_object_get(record, "lessons"), lesson, json_object);
    const bool was_done = record_is_done(record, lesson);
    const json_t *answered = json_object_get(other, "answered");
    for (size_t i = 0; i < json_array_size(answered); i++) {
        if (json_is_string(json_array_get(answered, i))) {
            add_answer(record, lesson, json_string_value(json_array_get(answered, i)));
        }
    }
    json_object_del(other, "answered");
    json_object_update(entry, other);
    if (was_done) {
        json_object_set_new(entry, "done", json_true());
    }
}

/* Takes the entry over.  NULL removes it. */
static void set_review(json_t *record, const char *topic, json_t *entry)
{
    if (!json_is_object(json_object_get(record, "practice"))) {
        json_object_set_new(record, "practice", json_object());
    }
    if (entry) {
        json_object_set_new(json_object_get(record, "practice"), topic, entry);
    } else {
        json_object_del(json_object_get(record, "practice"), topic);
    }
}

/* Of two entries for one topic, the one that is due first is kept. */
static void merge_reviews(json_t *record, json_t *reviews)
{
    for (void *at = json_object_iter(reviews); at; at = json_object_iter_next(reviews, at)) {
        const json_t *own = record_review(record, json_object_iter_key(at));
        json_t *other = json_object_iter_value(at);
        if (!own || json_integer_value(json_object_get(other, "due")) <
                        json_integer_value(json_object_get(own, "due"))) {
            set_review(record, json_object_iter_key(at), json_incref(other));
        }
    }
}

static void merge(json_t *record, const char *contents)
{
    json_t *other = NULL;
    if (record_read(contents, strlen(contents), &other) != RECORD_SOUND) {
        return;
    }
    json_t *lessons = json_object_get(other, "lessons");
    for (void *at = json_object_iter(lessons); at; at = json_object_iter_next(lessons, at)) {
        merge_lesson(record, json_object_iter_key(at), json_object_iter_value(at));
    }
    merge_reviews(record, json_object_get(other, "practice"));
    json_object_del(other, "practice");
    json_object_del(other, "lessons");
    json_object_update(record, other);
    json_decref(other);
}

void record_change(json_t *record, ChangeKind kind, const char *lesson, const char *detail)
{
    if (kind == CHANGE_MERGE) {
        merge(record, detail);
        return;
    }
    if (kind == CHANGE_REVIEW) {
        set_review(record, lesson, json_loads(detail, 0, NULL));
        return;
    }
    json_t *lessons = json_object_get(record, "lessons");
    json_t *entry = member(lessons, lesson, json_object);
    switch (kind) {
    case CHANGE_ANSWERED:
        add_answer(record, lesson, detail);
        break;
    case CHANGE_PLACE:
        json_object_set_new(entry, "place", json_string(detail));
        json_object_del(entry, "skipped");
        json_object_set_new(record, "latest", json_string(lesson));
        break;
    case CHANGE_RESET:
        json_object_del(lessons, lesson);
        break;
    default:
        json_object_set_new(entry, kind == CHANGE_DONE ? "done" : "skipped", json_true());
    }
}

static const char *string_of(const json_t *value)
{
    return json_is_string(value) ? json_string_value(value) : "";
}

bool record_is_answered(const json_t *record, const char *lesson, const char *question)
{
    const json_t *answered = field_of(record, lesson, "answered");
    size_t index = 0;
    while (index < json_array_size(answered) &&
           strcmp(string_of(json_array_get(answered, index)), question) != 0) {
        index++;
    }
    return index < json_array_size(answered);
}

bool record_is_done(const json_t *record, const char *lesson)
{
    const json_t *done = field_of(record, lesson, "done");
    return json_is_true(done);
}

bool record_is_skipped(const json_t *record, const char *lesson)
{
    const json_t *skipped = field_of(record, lesson, "skipped");
    return json_is_true(skipped);
}

const char *record_place(const json_t *record, const char *lesson)
{
    return string_of(field_of(record, lesson, "place"));
}

const char *record_latest(const json_t *record)
{
    return string_of(json_object_get(record, "latest"));
}

const json_t *record_review(const json_t *record, const char *topic)
{
    return json_object_get(json_object_get(record, "practice"), topic);
}
