/* The XML of Polygon's problem.xml: elements, attributes, text, comments and CDATA. A DOCTYPE is
 * refused, so no entity can be defined. */
#include "cursor.h"

#define LAST_CHARACTER 0x10FFFF

static void skip_xml_space(Cursor *cursor) {
	while (is_space(*cursor->at)) cursor_take(cursor);
}

/* The text up to the closer, which is taken too. */
static char *take_until(Cursor *cursor, const char *closer) {
	const char *start = cursor->at, *end = strstr(start, closer);
	if (!end) cursor_fail(cursor, format("'%s' is missing", closer));
	while (cursor->at < end + strlen(closer)) cursor_take(cursor);
	return copy_bytes(start, (size_t)(end - start));
}

static bool skip_remark(Cursor *cursor) {
	if (cursor_accept(cursor, "<!--")) return take_until(cursor, "-->") != NULL;
	if (cursor_accept(cursor, "<?")) return take_until(cursor, "?>") != NULL;
	return false;
}

static char *parse_name(Cursor *cursor) {
	const size_t length = strcspn(cursor->at, " \t\r\n<>/=\"'!");
	if (length == 0) cursor_fail(cursor, "expected a name");
	cursor->at += length;
	return copy_bytes(cursor->at - length, length);
}

static uint32_t parse_entity(Cursor *cursor) {
	static const char *const names[] = {"lt;", "gt;", "amp;", "quot;", "apos;"};
	static const char values[] = "<>&\"'";
	for (size_t i = 0; i < COUNT(names); i++)
		if (cursor_accept(cursor, names[i])) return (uint32_t)values[i];
	if (!cursor_accept(cursor, "#")) cursor_fail(cursor, "an unknown entity");

	const int base = cursor_accept(cursor, "x") ? 16 : 10;
	char *end;
	const unsigned long code = strtoul(take_until(cursor, ";"), &end, base);
	if (*end || code == 0 || code > LAST_CHARACTER) cursor_fail(cursor, "an invalid character");
	return (uint32_t)code;
}

static void add_text(Cursor *cursor, Buffer *text, char stop) {
	while (*cursor->at != stop) {
		const char c = cursor_take(cursor);
		if (!c) cursor_fail(cursor, "the file ends inside an element");
		if (c == '&')
			add_utf8(text, parse_entity(cursor));
		else
			buffer_add_char(text, c);
	}
}

static void count_node(const Cursor *cursor, size_t *count) {
	if (++*count > XML_NODE_LIMIT)
		cursor_fail(cursor, format("more nodes than the limit of %d", XML_NODE_LIMIT));
}

static void parse_attribute(Cursor *cursor, Xml *element) {
	const char *name = parse_name(cursor);
	Buffer value = {0};
	skip_xml_space(cursor);
	if (!cursor_accept(cursor, "=")) cursor_fail(cursor, "expected '=' after an attribute");
	skip_xml_space(cursor);

	const char quote = cursor_take(cursor);
	if (quote != '"' && quote != '\'') cursor_fail(cursor, "expected a value in quotes");
	add_text(cursor, &value, quote);
	cursor_take(cursor);
	add_entry(&element->attributes, name, buffer_text(&value), cursor->path, cursor->line);
}

static Xml *parse_element(Cursor *cursor, int depth, size_t *count);

static void parse_content(Cursor *cursor, Xml *element, int depth, size_t *count) {
	Buffer text = {0};
	for (add_text(cursor, &text, '<'); !cursor_accept(cursor, "</"); add_text(cursor, &text, '<')) {
		if (cursor_accept(cursor, "<![CDATA["))
			buffer_add_text(&text, take_until(cursor, "]]>"));
		else if (!skip_remark(cursor))
			list_add(&element->children, parse_element(cursor, depth + 1, count));
	}
	element->text = trimmed(buffer_text(&text));

	if (!same(trimmed(take_until(cursor, ">")), element->name))
		cursor_fail(cursor, format("expected </%.80s>", element->name));
}

static Xml *parse_element(Cursor *cursor, int depth, size_t *count) {
	Xml *element = allocate(sizeof *element);
	cursor_check_depth(cursor, depth);
	count_node(cursor, count);
	if (starts_with(cursor->at, "<!")) cursor_fail(cursor, "a DOCTYPE is not supported");
	if (!cursor_accept(cursor, "<")) cursor_fail(cursor, "expected an element");
	*element = (Xml){parse_name(cursor), cursor->path, cursor->line, .text = ""};

	for (skip_xml_space(cursor); !cursor_accept(cursor, ">"); skip_xml_space(cursor)) {
		if (cursor_accept(cursor, "/>")) return element;
		count_node(cursor, count);
		parse_attribute(cursor, element);
	}
	parse_content(cursor, element, depth, count);
	return element;
}

static void skip_remarks(Cursor *cursor) {
	do skip_xml_space(cursor);
	while (skip_remark(cursor));
}

const Xml *parse_xml(const char *text, const char *path) {
	Cursor cursor = {text, path, 1};
	size_t count = 0;
	skip_remarks(&cursor);
	const Xml *root = parse_element(&cursor, 0, &count);
	skip_remarks(&cursor);
	if (*cursor.at) cursor_fail(&cursor, "unexpected text after the last element");
	return root;
}

static List take_children(const Xml *element, const char *name, size_t most) {
	List found = {0};
	for (size_t i = 0; element && i < element->children.count && found.count < most; i++) {
		Xml *child = element->children.items[i];
		if (!same(child->name, name)) continue;
		child->is_read = true;
		list_add(&found, child);
	}
	return found;
}

List xml_children(const Xml *element, const char *name) {
	return take_children(element, name, SIZE_MAX);
}

const Xml *xml_child(const Xml *element, const char *name) {
	const List found = take_children(element, name, 1);
	return found.count > 0 ? found.items[0] : NULL;
}

/* NULL if it is missing or empty. */
const char *xml_attribute(const Xml *element, const char *name) {
	const Entry *entry = element ? find_setting(element->attributes, name) : NULL;
	return entry && *entry->value ? entry->value : NULL;
}
