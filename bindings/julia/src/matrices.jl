# Rows of integers to and from the library's matrices.

const Row = Vector{BigInt}

function to_matrix(given)
    rows = Row[BigInt[entry for entry in row] for row in given]
    n = isempty(rows) ? 0 : length(rows[1])
    all(row -> length(row) == n, rows) || throw(DimensionMismatch("the rows differ in length"))
    entries = BigInt[entry for row in rows for entry in row]
    m = length(rows)
    if all(entry -> typemin(Int64) <= entry <= typemax(Int64), entries)
        words = Vector{Int64}(entries)
        return output(Handle{ntp_matrix}, ntp_matrix_from_words_with, m, n, words, active_options())
    end
    return output(Handle{ntp_matrix}, ntp_matrix_from_string_with, m, n, join(entries, " "), active_options())
end

function rows_of(matrix::Handle{ntp_matrix})
    m, n = count_of(ntp_matrix_rows, matrix), count_of(ntp_matrix_columns, matrix)
    words = zeros(Int64, m * n)
    try
        call(ntp_matrix_entries, matrix, length(words), words)
    catch e
        (e isa NewtopeError && e.status == :size_limit) || rethrow()
        return Row[integers_of(ntp_matrix_entry_string, n, matrix, i - 1) for i in 1:m]
    end
    return Row[Row(words[((i - 1) * n + 1):(i * n)]) for i in 1:m]
end
