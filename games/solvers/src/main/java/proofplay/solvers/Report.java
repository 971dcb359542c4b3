package proofplay.solvers;

import java.util.List;

/** A titled table of plain text, with a cell in each row for each column. */
public record Report(String title, List<String> columns, List<List<String>> rows) {
    public Report {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
    }
}
