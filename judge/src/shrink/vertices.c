/* Removes a vertex from a tree or a graph by merging it into a neighbour, and closes the gap in
 * the numbering. The first line gives the number of vertices; the edges are lines of two or three
 * words, or one line that gives each later vertex's parent. */
#include "internal.h"

#define MOST_EDGE_WORDS 3

typedef struct {
	Word *order, *size; /* The numbers of vertices, and of edges if that is given. */
	size_t vertices, first_label;
	List edges;  /* Lines. */
	List tables; /* Lines with a word for each vertex. */
	List parents;
} Graph;

static size_t label_of(const Word *word) {
	uint64_t value;
	return parse_count(word->text, 0, SIZE_MAX - 1, &value) ? (size_t)value : SIZE_MAX;
}

static bool are_labels(List line, size_t count, Graph *graph) {
	bool has_zero = false;
	for (size_t i = 0; i < count; i++) {
		if (label_of(line.items[i]) > graph->vertices) return false;
		has_zero |= label_of(line.items[i]) == 0;
	}
	if (has_zero) graph->first_label = 0;
	return true;
}

static List present(List words) {
	List left = {0};
	for (size_t i = 0; i < words.count; i++)
		if (!((const Word *)words.items[i])->removed) list_add(&left, words.items[i]);
	return left;
}

/* A first line with one number may count the tests; the graph then starts on the next. */
static Graph find_graph(List lines) {
	const size_t top = line_at(lines, 0).count == 1 && count_in(line_at(lines, 0), 0) == 1;
	const List head = line_at(lines, top);
	Graph graph = {.vertices = count_in(head, 0), .first_label = 1};
	if (graph.vertices < 2) return (Graph){0};
	graph.order = head.items[0];

	for (size_t i = top + 1; i < lines.count; i++) {
		List *line = allocate(sizeof *line);
		*line = present(line_at(lines, i));
		const bool may_be_edge = line->count >= 2 && line->count <= MOST_EDGE_WORDS;
		const bool has_room = graph.edges.count + graph.parents.count > 0 ||
				lines.count - i >= graph.vertices || head.count > 1;
		if (line->count == graph.vertices && (!may_be_edge || (graph.edges.count == 0 && has_room)))
			list_add(&graph.tables, line);
		else if (line->count + 1 == graph.vertices && !graph.edges.count &&
				(!may_be_edge || i + 1 == lines.count) && are_labels(*line, line->count, &graph))
			graph.parents = *line;
		else if (may_be_edge && are_labels(*line, 2, &graph))
			list_add(&graph.edges, line);
	}
	if (graph.edges.count > 0 && count_in(head, 1) == graph.edges.count) graph.size = head.items[1];
	const bool is_whole =
			graph.size || graph.parents.count > 0 || graph.edges.count + 1 >= graph.vertices;
	return is_whole ? graph : (Graph){0};
}

static void relabel(Word *word, size_t gone, size_t heir) {
	const size_t label = label_of(word) == gone ? heir : label_of(word);
	word->text = format("%zu", label - (label > gone));
}

/* `edge` is the words that joined the two. */
static void merge(const Graph *graph, List edge, size_t gone, size_t heir) {
	for (size_t i = 0; i < edge.count; i++) ((Word *)edge.items[i])->removed = true;
	for (size_t i = 0; i < graph->parents.count; i++) relabel(graph->parents.items[i], gone, heir);
	for (size_t i = 0; i < 2 * graph->edges.count; i++)
		relabel(line_at(graph->edges, i / 2).items[i % 2], gone, heir);
	for (size_t i = 0; i < graph->tables.count && gone - graph->first_label < graph->vertices; i++)
		((Word *)line_at(graph->tables, i).items[gone - graph->first_label])->removed = true;

	graph->order->text = format("%zu", graph->vertices - 1);
	if (graph->size) graph->size->text = format("%zu", graph->edges.count - 1);
}

/* Each edge offers two merges, and each parent one. */
static void merge_by_index(const Graph *graph, size_t index) {
	if (graph->parents.count > 0) {
		Word *parent = graph->parents.items[index];
		merge(graph, list_of(parent), graph->first_label + 1 + index, label_of(parent));
		return;
	}
	const List edge = line_at(graph->edges, index / 2);
	merge(graph, edge, label_of(edge.items[index % 2]), label_of(edge.items[1 - index % 2]));
}

/* Tries one merge on the text. False if there are no merges left to try. */
static bool try_merge(Shrinking *shrinking, Buffer *text, size_t *index) {
	shrinking->outline = outline_input(text->bytes);
	const Graph graph = find_graph(shrinking->outline.lines);
	const size_t merges = graph.parents.count > 0 ? graph.parents.count : 2 * graph.edges.count;
	if (*index >= merges) return false;

	merge_by_index(&graph, *index);
	if (!still_fails(shrinking)) return ++*index < merges;
	text->length = 0;
	buffer_add_text(text, outline_text(&shrinking->outline));
	return true;
}

void shrink_vertices(Shrinking *shrinking) {
	Buffer text = {0};
	size_t index = 0;
	buffer_add_text(&text, outline_text(&shrinking->outline));
	for (bool has_more = true; has_more && has_time(shrinking);) {
		Arena *memory = arena_open("a merge");
		has_more = try_merge(shrinking, &text, &index);
		arena_close(memory);
	}
	shrinking->outline = outline_input(text.bytes);
}
