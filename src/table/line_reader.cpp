// Streams text as lines in bounded memory.
#include "table/line_reader.hpp"

#include <algorithm>
#include <cstring>

#include "table/cells.hpp"
#include "table/scan.hpp"
#include "table/scratch_file.hpp"

namespace logunits::detail::table {
namespace {

constexpr std::size_t read_size = std::size_t{1} << 17;
constexpr std::size_t usual_capacity = 8 * read_size;
constexpr std::size_t guard_size = 16;
// A quote that does not close within this many bytes is taken for a stray one.
constexpr std::size_t longest_quoted_break = std::size_t{1} << 16;

bool ends_cell(char c) { return c == ',' || c == ';' || c == '\t' || c == '|'; }

// The separator is not known here, so a quote opens a cell after any of the usual ones.
bool ends_within_quotes(std::string_view line) {
  for (std::size_t at = line.find('"'); at != line.npos; at = line.find('"', at + 1)) {
    const std::size_t before = at == 0 ? line.npos : line.find_last_not_of(' ', at - 1);
    if (before != line.npos && !ends_cell(line[before])) continue;
    at = closing_quote(line, at);
    if (at == line.npos) return true;
  }
  return false;
}

}  // namespace

LineReader::~LineReader() = default;

LineReader::LineReader(ByteSource text)
    : source_(std::move(text)),
      capacity_(usual_capacity),
      buffer_(std::make_unique_for_overwrite<char[]>(capacity_ + guard_size)) {
  seal();
}

void LineReader::seal() { std::memset(buffer_.get() + size_, '\n', guard_size); }

// Saves what is held among the first `count` bytes of the buffer.
void LineReader::spill(std::size_t count) {
  if (!held_ || *held_ >= base_ + count) return;
  if (scratch_end_ <= *held_) {
    scratch_ = make_scratch_file();
    scratch_base_ = scratch_end_ = *held_;
  }
  const std::size_t saved = scratch_end_ - base_;
  if (saved >= count) return;
  scratch_->append(buffer_.get() + saved, count - saved);
  scratch_end_ = base_ + count;
}

bool LineReader::refill() {
  std::size_t spent = cursor_;
  if (held_ && *held_ >= base_ && base_ + size_ - *held_ < usual_capacity - read_size) {
    spent = std::min<std::size_t>(spent, *held_ - base_);
  }
  if (spent > 0) {
    spill(spent);
    std::memmove(buffer_.get(), buffer_.get() + spent, size_ - spent);
    base_ += spent;
    size_ -= spent;
    cursor_ -= spent;
  }
  if (size_ + read_size > capacity_) {
    // Pages that are never written take no memory, so one step to the limit is the cheapest.
    capacity_ = longest_line + 2 * usual_capacity;
    auto larger = std::make_unique_for_overwrite<char[]>(capacity_ + guard_size);
    std::memcpy(larger.get(), buffer_.get(), size_);
    buffer_ = std::move(larger);
  }
  const std::uint64_t offset = base_ + size_;
  std::size_t count = 0;
  if (offset < scratch_end_) {
    count = std::min<std::uint64_t>(read_size, scratch_end_ - offset);
    scratch_->read(offset - scratch_base_, buffer_.get() + size_, count);
  } else {
    count = source_(buffer_.get() + size_, read_size);
  }
  size_ += count;
  seal();
  return count > 0;
}

void LineReader::seek(Position to) {
  if (to.offset < base_ || to.offset > base_ + size_) {
    spill(size_);
    base_ = to.offset;
    size_ = 0;
    seal();
  }
  cursor_ = to.offset - base_;
  line_ = to.line;
}

void LineReader::skip(std::size_t bytes, std::uint64_t lines) {
  cursor_ += bytes;
  line_ += lines;
}

// Offsets in the functions below count from the cursor, which a refill moves.
bool LineReader::reaches(std::size_t offset) {
  while (cursor_ + offset >= size_) {
    if (!refill()) return false;
  }
  return true;
}

std::size_t LineReader::find_line_end(std::size_t from) {
  for (;;) {
    const char* start = buffer_.get() + cursor_;
    from = static_cast<std::size_t>(scan_to(start + from, '\n', '\r') - start);
    if (from > longest_line) {
      fail(ErrorKind::limit, line_name(line_) + " is longer than the limit of 16 MiB");
    }
    if (cursor_ + from < size_ || !refill()) return from;
  }
}

std::size_t LineReader::past_line_end(std::size_t end) {
  return end + line_end_size(
                   [&](std::size_t i) { return reaches(end + i) ? buffered()[end + i] : '\0'; });
}

std::size_t LineReader::past_quoted_breaks(std::size_t end) {
  std::size_t unchecked = 0;
  while (ends_within_quotes(buffered().substr(unchecked, end - unchecked))) {
    reaches(end + longest_quoted_break);
    const std::string_view ahead = buffered().substr(0, end + longest_quoted_break);
    const std::size_t close = closing_quote(ahead, end);
    if (close == ahead.npos) break;
    const char after = close + 1 < ahead.size() ? ahead[close + 1] : '\n';
    if (!ends_cell(after) && after != '\n' && after != '\r') break;
    unchecked = close + 1;
    end = find_line_end(unchecked);
  }
  return end;
}

std::optional<Line> LineReader::next() {
  if (!reaches(0)) return std::nullopt;
  const std::size_t first_end = find_line_end(0);
  std::size_t end = first_end;
  const std::string_view first = buffered().substr(0, end);
  if (first.find('"') != first.npos && !is_comment(first, ';')) end = past_quoted_breaks(end);

  std::uint64_t lines = 1;
  for (std::size_t at = first_end; at < end; at = find_line_end(past_line_end(at))) ++lines;
  const std::size_t size = past_line_end(end);
  const Line line{buffered().substr(0, end), buffered().substr(0, size), position()};
  skip(size, lines);
  return line;
}

}  // namespace logunits::detail::table
