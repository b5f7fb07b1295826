// Writes a table back as it came, except for new numbers and unit labels.
#include "table/rewriter.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>
#include <utility>

#include "table/scan.hpp"
#include "table/words.hpp"

namespace logunits::detail::table {
namespace {

std::uint64_t count_lines(std::string_view text) {
  std::uint64_t count = 0;
  for (; text.find_first_of("\r\n") != text.npos; ++count) {
    text.remove_prefix(text.find_first_of("\r\n"));
    text.remove_prefix(
        line_end_size([text](std::size_t i) { return i < text.size() ? text[i] : '\0'; }));
  }
  return count;
}

}  // namespace

Rewriter::Rewriter(Reader& reader, NewUnit unit, int digits)
    : reader_(reader), unit_(std::move(unit)), digits_(digits) {}

void Rewriter::open_block() {
  slots_in_order_.resize(reader_.columns.size());
  std::iota(slots_in_order_.begin(), slots_in_order_.end(), 0);
  std::ranges::sort(slots_in_order_, {},
                    [&](std::size_t slot) { return reader_.columns[slot].index; });
  writers_.assign(reader_.columns.size(), NumberWriter(digits_));
  edits_ = reader_.relabel(unit_);
}

inline void Rewriter::put(std::string_view text) {
  std::memcpy(end_, text.data(), text.size());
  end_ += text.size();
}

void Rewriter::apply_edits(std::size_t until) {
  const Batch& batch = reader_.batch;
  for (; !edits_.empty() && edits_.back().start <= batch.text_offset + until; edits_.pop_back()) {
    const Edit& edit = edits_.back();
    const std::size_t at = edit.start - batch.text_offset;
    if (at + edit.size > batch.text.size()) break;
    if (at < copied_) continue;  // two columns share the label
    put({batch.text.data() + copied_, at - copied_});
    put(edit.text);
    lines_gained_ += count_lines(edit.text) - count_lines({batch.text.data() + at, edit.size});
    copied_ = at + edit.size;
    if (edit.filler == '\0') continue;
    // Each line grows by the same, whatever has become of its cell.
    padded_ += static_cast<std::size_t>(digits_) + unit_.after_number.size() + 6;
    while (end_ < buffer_.data() + copied_ + padded_) *end_++ = edit.filler;
    padded_ = static_cast<std::size_t>(end_ - buffer_.data()) - copied_;
  }
}

[[gnu::always_inline]] inline void Rewriter::skip(std::size_t start, std::size_t size) {
  if (!edits_.empty()) apply_edits(start);
  put({reader_.batch.text.data() + copied_, start - copied_});
  copied_ = start + size;
}

void Rewriter::write_unit_cell(const CellPlace& place) {
  if (place.unit_start < copied_) return;  // two columns share the cell
  skip(place.unit_start, place.unit_size);
  const bool quotes =
      !place.unit_quoted && unit_.after_number.find(reader_.separator) != std::string::npos;
  put(quotes ? '"' + unit_.after_number + '"' : unit_.after_number);
}

// A unit may touch the digits only if it cannot run into them, as 1/s or infW would.
void Rewriter::add_unit(const CellPlace& place, double value) {
  const std::string& unit = unit_.after_number;
  const bool may_touch = std::isfinite(value) && !is_digit(unit[0]) && unit[0] != '(';
  const std::string_view gap(reader_.batch.text.data() + copied_, place.unit_start - copied_);
  if (!std::isnan(value)) put(std::string(gap.empty() && !may_touch ? " " : gap) + unit);
  copied_ = place.unit_start + place.unit_size;
}

[[gnu::always_inline]] inline void Rewriter::write_cell(std::size_t slot, std::size_t row) {
  const CellPlace& place = reader_.batch.columns[slot].places[row];
  if (place.size == 0) return;
  const double value = reader_.batch.columns[slot].values[row];
  const Column& column = reader_.columns[slot];
  const char mark = column.decimal_mark.value_or(column.usual_mark);
  const bool has_unit = place.unit_size > 0;
  if (has_unit && place.unit_start < place.start) write_unit_cell(place);
  skip(place.start, place.size);
  char* const first = end_;
  if (std::isnan(value)) {
    put("NaN");
  } else {
    end_ = writers_[slot].write(row, mark, end_);
  }
  if (has_unit && !place.unit_apart) add_unit(place, value);
  if ((has_unit || mark == reader_.separator) && !place.quoted &&
      std::find(first, end_, reader_.separator) != end_) {
    std::memmove(first + 1, first, static_cast<std::size_t>(end_++ - first));
    *first = *end_++ = '"';
  }
  if (has_unit && place.unit_apart && place.unit_start > place.start) write_unit_cell(place);
}

std::string_view Rewriter::rewrite() {
  const Batch& batch = reader_.batch;
  if (batch.opens_block) open_block();
  if (batch.opens_block || !batch.field_ends.empty()) {
    edits_.insert(edits_.end(), batch.field_ends.begin(), batch.field_ends.end());
    std::ranges::sort(edits_, std::greater<>(),
                      [](const Edit& edit) { return std::pair(edit.start, edit.filler); });
  }
  const std::size_t cell_room = NumberWriter::room + unit_.after_number.size() + 8;
  std::size_t room =
      batch.text.size() + (batch.rows * batch.columns.size() + batch.field_ends.size()) * cell_room;
  for (const Edit& edit : edits_) room += edit.text.size();
  if (room > buffer_.size() || room < buffer_.size() / 16)
    std::string(room + room / 8, '\0').swap(buffer_);
  end_ = buffer_.data();
  copied_ = padded_ = 0;

  for (std::size_t slot = 0; slot < writers_.size() && batch.rows > 0; ++slot)
    writers_[slot].prepare({batch.columns[slot].values.data(), batch.rows});
  for (std::size_t row = 0; row < batch.rows; ++row) {
    for (const std::size_t slot : slots_in_order_) write_cell(slot, row);
  }
  skip(batch.text.size(), 0);
  return {buffer_.data(), end_};
}

}  // namespace logunits::detail::table
