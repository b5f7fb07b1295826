// Each form of a measurement file gives the same cells as the clean one, or a refusal.
#include <limits>

#include "support/catch.hpp"
#include "table/harness.hpp"

using namespace logunits::testing;
using namespace std::string_literals;
using Values = std::vector<double>;

namespace {

struct Form {
  std::string text;
  std::string column = "2";
  std::string unit{};  // for the request
};

void check_forms(const std::vector<Form>& forms, const std::string& unit = "dBm") {
  for (const Form& form : forms) {
    INFO(form.text.substr(0, 300));
    Collected got;
    CHECK_NOTHROW(got = collect(form.text, request_for(form.column, form.unit)));
    if (got.columns.empty()) continue;
    CHECK(got.values == Values{-10.5, 20, 3.25});
    CHECK(got.columns.front().unit_text == unit);
    CHECK(got.tally.missing == 0);
  }
}

void check_refusal(const Form& form, const std::vector<std::string>& words) {
  INFO(form.text.substr(0, 300));
  const std::string message = refusal(form.text, request_for(form.column, form.unit));
  INFO(message);
  for (const std::string& word : words) CHECK(message.find(word) != message.npos);
}

const std::string head = "f (Hz),Power (dBm)\n";
const std::string rows = "1,-10.5\n2,20\n3,3.25\n";

std::string with_rows(const std::string& header) { return header + "\n" + rows; }

}  // namespace

TEST_CASE("separators, quotes and padding") {
  check_forms({
      {head + rows},
      {"f;P (dBm)\n1;-10.5\n2;20\n3;3.25"},
      {"f\tP (dBm)\n1\t-10.5\n2\t20\n3\t3.25\n"},
      {"| f | P (dBm) |\n|---|---|\n| 1 | -10.5 |\n| 2 | 20 |\n| 3 | 3.25 |\n", "P"},
      {"  f   Power (dBm)\n  1   -10.5\n  2    20\n  3 \t 3.25  \n", "Power"},
      {"\"f\",\"P, peak (dBm)\"\n\"1\",\"-10.5\"\n\"2\",\"20\"\n\"3\",\"3.25\"\n", "P, peak"},
      {"f , P (dBm) \n 1 , -10.5 \n2,\t20\n3, \"3.25\" \n"},
      {"f,P (dBm),\n1,-10.5,\n2,20,,\n3,3.25,\n,,\n,,\n"},
      {"sep=;\nf;P (dBm)\n1;-10,5\n2;20\n3;3,25\n"},
      {",f,P (dBm)\n,1,-10.5\n,2,20\n,3,3.25\n", "3"},
      {"note,P (dBm)\n\"a, \"\"b\"\"\",-10.5\n\"two\nlines\",20\n12\" dish,3.25\n"},
      {"f,P (dBm),note\n1,-10.5,\"open\n2,20,a; 3\n3,3.25,\"x\"\n"},
      {"f,P (dBm)\n1,-10.5,overload\n2,20\n3,3.25\n"},
      {"f,P (dBm)\n1,-10.5\n2,20,overload\n3,3.25\n"},
      {"P (dBm)\n-10.5\n20\n3.25\n", "1"},
      {"-10.5\n20\n3.25\n", "1", "dBm"},
      {"\"f\",\"P (dBm)\"\n\"a\",1,-10.5\n\"b\",2,20\n\"c\",3,3.25\n", "P"},
  });
}

TEST_CASE("spellings of numbers") {
  check_forms({
      {"f;P (dBm)\n1,5;-10,5\n2,5;20\n3,5;3,25\n"},
      {"f,P (dBm)\n1,\"-10,5\"\n2,20\n3,\"3,25\"\n"},
      {"f P (dBm)\n1,5 -10,5\n2,5 20\n3,5 3,25\n"},
      {"Site Level\nA -10,5\nB 20,0\nC 3,25\n", "Level", "dBm"},
      {"12:00:00 -10,5\n12:00:01 20,0\n12:00:02 3,25\n", "2", "dBm"},
      {"Model X\nRBW 1\nVBW 2\n\nSite  P (dBm)\nA  -10,5\nB  20,0\nC  3,25\n"},
      {"P (dBm)\n-10,5\n20,0\n3,25\n", "1"},
      {"P (dBm)\n-10,5\n20\n3,25\n", "P"},
      {"f;P (dBm)\n1,5;-10,500\n2,5;20,000\n3,5;3,250\n"},
      {head + "1,−1.05E+01\n2,+20.\n3,.325D1\n"},
  });
  const Values grouped{1234.5, 1234567, 12};
  for (const std::string cells : {"1,234.5\n2;1,234,567", "1.234,5\n2;1.234.567",
                                  "1 234,5\n2;1\u00A0234\u00A0567", "1'234.5\n2;1'234'567"}) {
    CHECK(collect("f;P (W)\n1;" + cells + "\n3;12\n", request_for("2")).values == grouped);
  }
}

TEST_CASE("a file that reads two ways is refused with the option that settles it") {
  const std::string commas = "f;P (W)\n1;1,234\n2;5,678\n";
  check_refusal({commas}, {"line 2", "1,234", "decimal_mark"});
  check_refusal({"P (W)\n1,234\n5,678\n", "1"}, {"1,234", "decimal_mark"});
  check_refusal({"f,P (W)\n0.5,\"1,234\"\n1.5,\"999\"\n"}, {"decimal_mark"});
  check_refusal({"f;P (W)\n0,5;1.234\n1,5;999\n"}, {"decimal_mark"});
  check_refusal({"1,5\n2,5\n", "1", "dB"}, {"separator", "decimal_mark"});
  check_refusal({head + "1,10,5\n2,20,5\n"}, {"separator"});
  check_refusal({head + "1,10.5\n2,1,234.5\n3,7\n"}, {"line 3", "3 cells"});
  check_refusal({head + "1,10.5\n2,7.5\n3,\"7,5\"\n"}, {"line 4", "decimal_mark"});

  Request request = request_for("2");
  request.decimal_mark = ',';
  CHECK(collect(commas, request).values == Values{1.234, 5.678});
  request.decimal_mark = '.';
  CHECK(collect(commas, request).values == Values{1234, 5678});
}

TEST_CASE("preambles, comments, headers and footers") {
  const std::string settings = "Model,X1\nPoints,3\nRBW,1000\nSpan,10,MHz\nOffset (dB),3\n";
  check_forms({
      {rows, "2", "dBm"},
      {settings + rows, "2", "dBm"},
      {settings + head + rows},
      {settings + "\n" + head + "\n" + rows},
      {"Title; with, marks\n2024-01-31 12:00\n3\n10 dB pad fitted\n\n" + head + rows},
      {repeated("Setting 7,42\n# remark\n", 90000) + head + rows},
      {"# a\n! b\n% c\n// d\n" + head + "1,-10.5\n# pause\n\n2,20\n  \n3,3.25\n# end\n"},
      {"# f  P (dBm)\n1 -10.5\n2 20\n3 3.25\n", "P"},
      {"! made up\n!Freq   S11 dBm   S11 DEG\n1 -10.5 0\n2 20 0\n3 3.25 0\n", "S11 dBm"},
      {"Details,Values\nf,Power\nHz,dBm\n" + rows, "power"},
      {",Left,,Right,\nf,min,max,min,max\n1,0,0,0,-10.5\n2,0,0,0,20\n3,0,0,0,3.25\n", "Right max",
       "dBm"},
      {"Trace Name,T1,T2\nX Unit,Hz\nY Unit,dBm\nDATA\n1,0,-10.5\n2,0,20\n3,0,3.25\n", "T2"},
      {head + rows + "Total,12.75\n"},
      {head + rows + "\nEnd of data\nPoints,3\nOperator,Kim\n"},
      {"f P (dBm)\n1 -10.5\n2 20\n3 3.25\n3 rows were exported\n"},
      {"P (dBm)\n-10.5\n20\n3.25\nEND\n", "1"},
      {"Start,Stop,Points\n1,3,3\n\n" + head + rows + "\nMarker,f,P\n1,2,20\n"},
      {"2024-01-31,12:00:00\n1001,2\n" + head + rows},
      {"* sweep\n* f(Hz) P(dBm)\n1 -10.5\n2 20\n3 3.25\n", "P"},
      {"Start f (Hz) Trace 1 (dBm)\n1 -10.5\n2 20\n3 3.25\n", "Trace 1"},
      {"f,P (dBm),Q\n1,-10.5,0\n\n2,20\n3,3.25,0\n"},
      {"Sweep time: 0.5 s\n1, -10.5, 0, 0\n2, 20, 0, 0\n3, 3.25, 0, 0\n", "2", "dBm"},
      {"Noise survey\n\n12:00:00, -10.5\n12:00:01, 20\n12:00:02, 3.25\n", "2", "dBm"},
      {"Model,X\nRBW,1\nVBW,2\n\nSite,a,b\nN,-10.5,1\nE,20,1\nS,3.25,1\n", "2", "dBm"},
      {"# Trace 1\n# " + head + "1,-10.5\n# paused, then resumed\n2,20\n# unit moved\n\n3,3.25\n"},
      {"# note 1\n" + head + "1,-10.5\n# note 2\n2,20\n# pad changed, now 10 dB\n3,3.25\n"},
      {"```csv\n" + head + rows + "```\n"},
  });
  const auto notes = collect(head + "1,5\n#2,6\n3,7\nTotal,12\n", request_for("2")).report.notes;
  REQUIRE(notes.size() == 2);
  CHECK(notes[0].find("line 3: '#2,6'") != notes[0].npos);
  CHECK(notes[1].find("line 5: 'Total,12'") != notes[1].npos);

  Request request = request_for("2", "dB");
  request.data_line = 2;
  CHECK(collect("7,9\n" + rows, request).values == Values{-10.5, 20, 3.25});
}

TEST_CASE("times and text beside the numbers") {
  check_forms({
      {"t,P (dBm)\n2024-01-31T12:00:00Z,-10.5\n2024-01-31 12:00:01.5,20\n31 Jan 2024,3.25\n"},
      {"time level\n2024-01-31 12:00:00 -10.5\n2024-01-31 12:00:01 20\n2024-01-31 12:00:02 3.25\n",
       "level", "dBm"},
      {"Site,P (dBm)\nNorth,-10.5\n101,20\nSouth gate,3.25\nAverage,4.25\n"},
      {"Site,P (dBm)\nNorth,-10.5\n101,20\n102,3.25\n"},
      {"Site,P (dBm)\n100,-10.5\nNorth,20\n102,3.25\n"},
      {"Site,P (dBm)\n100,-10.5\n101,20\nA3,3.25\n"},
      {"Site,P (dBm)\n,-10.5\nB,20\nC,3.25\n"},
      {"Site,Level\nNorth,-10.5\nEast,20\nSouth,3.25\n", "2", "dBm"},
      {"North,-10.5\nEast,20\nSouth,3.25\n", "2", "dBm"},
      {"Model,X\nRBW,1\nVBW,2\n\nSite,Level\nNorth,-10.5\nEast,20\nSouth,3.25\n", "Level", "dBm"},
      {"P (dBm),Site\n-10.5,A\n20,B\n3.25,C\n", "1"},
      {"-10.5,A\n20,B\n3.25,C\n", "1", "dBm"},
  });
}

TEST_CASE("a header of numbers is not data") {
  const std::string spectra = "12:00,1,-10.5,2\n12:01,1,20,2\n12:02,1,3.25,2\n";
  const std::string bare = "1,-10.5,2\n1,20,2\n1,3.25,2\n";
  check_forms({
      {"Time,31.5,63,125\n" + spectra, "63", "dBm"},
      {"Time,100,200,300\n" + spectra, "3", "dBm"},
      {"Site,2021,2022\nA,1,-10.5\nB,1,20\nC,1,3.25\n", "3", "dBm"},
      {"125,250,500\n" + bare, "2", "dBm"},
      {"100,200,300\n" + bare, "200", "dBm"},
      {"70 Hz,90 Hz,110 Hz\n" + bare, "2", "dBm"},
      {",0,1\n0,1,-10.5\n1,1,20\n2,1,3.25\n", "3", "dBm"},
  });
}

TEST_CASE("encodings and line ends") {
  const std::string latin1 = "f,Pegel \xE4 (dB\xB5V)\r\n1,-10.5\r\n2,20\r\n3,3.25\r\n";
  check_forms({{"\xEF\xBB\xBF"
                "f,Pegel (dBµV)\n" +
                rows},
               {latin1, "Pegel ä"},
               {"\x93quoted\x94 \x80\n" + latin1},
               {"\xFF\xFE" + utf16(latin1, true), "Pegel ä"},
               {"\xFE\xFF" + utf16(latin1, false)},
               {utf16(latin1, true)},
               {utf16(latin1, false)},
               {"Serial,1\0\nf,P (dBµV)\r1,-10.5\r2,20\r\r\n3,3.25\n\x1A"s}},
              "dBµV");
  check_refusal({"\xFF\xFE" + utf16(latin1, true) + "x"}, {"UTF-16"});
  check_refusal({"PK\x03\x04 sheet"}, {"CSV"});
  check_refusal({""}, {"empty"});
  check_refusal({head}, {"no rows"});
}

TEST_CASE("where the unit comes from") {
  for (const std::string name : {"P [dBm]", "P(dBm)", "P dBm", "p_dbm_x (dBm)", "P_dBm", "P / dBm",
                                 "P in dBm", "P (dBm) (min)", "dBm", "P （dBm）"}) {
    check_forms({{with_rows("f (furlongs)," + name)}});
  }
  check_forms({
      {"f,P\n(Hz),(dBm)\n" + rows},
      {"f,P\nwidgets,dBm\n" + rows},
      {"f P\n[Hz] [dBm]\n1 -10.5\n2 20\n3 3.25\n"},
      {"f,P\n1,-10.5 dBm\n2,20dBm\n3,3.25 dBm\n"},
      {"-10.5 dBm\n20 dBm\n3.25 dBm\n", "1"},
      {"f,P,Unit\n1,-10.5,dBm\n2,20,dBm\n3,3.25,dBm\n"},
      {"f P\n1 MHz -10.5 dBm\n2 MHz 20 dBm\n3 MHz 3.25 dBm\n", "P"},
      {"Y Axis Units,dBm\nX Axis Units,Hz\n" + rows},
      {"x-Unit;Hz;\ny-Unit;dBm;\nValues;3;\n1;-10,5;\n2;20;\n3;3,25;\n"},
      {"# Units: dBm\n" + rows},
      {"! DATA UNIT dBm\nBEGIN\n" + rows + "END\n"},
      {"f,P (W)\n" + rows, "2", "dBm"},
      {"f,P (counts)\n" + rows, "P", "dBm"},
  });
  check_forms({{"t,LAeq dB(A)\n" + rows}, {"t,LAeq (dB(A))\n" + rows, "LAeq"}}, "dB(A)");
  for (const std::string header :
       {"f,P", "f,T", "t,Leq (A)", "t,Level (min)", "t,Level (C)", "X Unit,Hz", "Ref,5 dBm\nf,P"}) {
    check_refusal({with_rows(header)}, {"unit = "});
  }
  check_refusal({"Y Unit,dBm\n" + rows, "1"}, {"unit = "});

  const Collected mixed = collect("f,P\n1,1 mW\n2,2 W\n3,3 mW\n", request_for("P"));
  CHECK(mixed.columns[0].unit_source({}) == "the cells");
  CHECK(mixed.own_units == std::vector{"W"s});
  check_refusal({"f,P\n1,1 mW\n2,2 W\n3,3\n"}, {"line 4", "no unit"});
}

TEST_CASE("choosing columns") {
  const std::string text = "t,a-b,Lo,Hi,Hi\n1,2,3,4,5\n2,3,4,5,6\n";
  const auto chosen = [&](const std::string& choice) {
    std::string indices;
    for (const Column& column : collect(text, request_for(choice, "dB")).columns) {
      indices += std::to_string(column.index + 1);
    }
    return indices;
  };
  CHECK(chosen("a-b") == "2");
  CHECK(chosen("2-4") == "234");
  CHECK(chosen("3-") == "345");
  CHECK(chosen("t:lo") == "123");
  CHECK(chosen("5,Lo") == "53");
  check_refusal({text, "Hi", "dB"}, {"4 and 5"});
  check_refusal({text, "Low", "dB"}, {"'Low'", "3 'Lo'"});
  check_refusal({text, "0", "dB"}, {"5 columns"});
  check_refusal({text, "6", "dB"}, {"5 columns"});
}

TEST_CASE("the header row nearest to the data has the first claim to a name") {
  check_forms({{"P,Q\nf,P\n1,-10.5\n2,20\n3,3.25\n", "P", "dBm"},
               {"P,Q\nf (Hz),P (dBm)\n1,-10.5\n2,20\n3,3.25\n", "P"},
               {"P,Q\nf (Hz),P (dBm)\n1,-10.5\n2,20\n3,3.25\n", "p"}});
}

TEST_CASE("a column's name goes before another column's unit") {
  const std::string rows = "1,-10.5\n2,20\n3,3.25\n";
  check_forms({{"B,T\nT,K\n" + rows, "T"}, {"B,t\nT,K\n" + rows, "T"}, {"B,T\nT,K\n" + rows, "K"}},
              "K");
  check_forms({{"B,A\nA,V\n" + rows, "A"}}, "V");
}

TEST_CASE("missing cells are counted") {
  Request request = request_for("2");
  request.missing = {"-999", "off"};
  const Collected got = collect(
      head + "1,\n2,NaN\n3,5\n4,n/a\n5,-999.0\n6,off\n7,-inf\n8\n9,#N/A\n10,-999\n11,\n", request);
  CHECK(got.values == Values{5, -std::numeric_limits<double>::infinity()});
  CHECK(got.tally.missing == 9);
  CHECK(collect("t,P (dBm)\n" + repeated("12:00,\n", 5000) + "12:01,5\n", request).tally.missing ==
        5000);
  CHECK(collect("P (dBm)\n\"\"\n5\n6\n\"\"\n", request_for("1")).tally.missing == 2);
  CHECK(collect("Y Unit,dBm\n\n12:00,NaN\n12:01,5\n12:02,6\n", request).tally.missing == 1);
  CHECK(collect("Site,P (dBm)\nA,\nB,5\nC,6\nD,\n", request).tally.missing == 2);
  CHECK(collect("f,P (dBm)\n1\n2,5\n3,6\n", request).tally.missing == 1);
}

TEST_CASE("a bad cell stops the run wherever it stands, or is counted") {
  struct Table {
    std::string header, before, after, column, unit;
  };
  for (const Table& table :
       {Table{head, "1,", "", "2", ""}, Table{"", "1,", "", "2", "dB"},
        Table{"f,P\n", "1,", "", "2", "dB"}, Table{"t P\n", "12:00 ", "", "P", "dB"},
        Table{"Site,P (dBm)\n", "A,", "", "2", ""}, Table{"Site,P,Q\n", "A,", ",1", "2", "dB"},
        Table{"P (dBm),f\n", "", ",1", "1", ""}, Table{"P,f\n", "", ",1", "1", "dB"},
        Table{"P (dBm),Site\n", "", ",A", "1", ""}, Table{"P (dBm)\n", "", "", "1", ""}}) {
    for (const std::string bad : {"oops", "1.2.3", "<30", "#DIV/0!", "1e999", "12x", "---"}) {
      for (const int place : {0, 1, 2, 3}) {
        std::string text = table.header;
        for (int row = 0; row < 4; ++row) {
          text += table.before + (row == place ? bad : "5.5") + table.after + "\n";
        }
        // Dashes under a lone name are its underlining.
        if (bad == "---" && place == 0 && table.header == "P (dBm)\n") continue;
        INFO(text);
        const int line = place + (table.header.empty() ? 1 : 2);
        check_refusal({text, table.column, table.unit},
                      {"line " + std::to_string(line) + ", column "});
        Request request = request_for(table.column, table.unit);
        request.skip_bad = true;
        Collected got;
        CHECK_NOTHROW(got = collect(text, request));
        CHECK((got.values.size() == 3 && got.tally.skipped.count == 1));
      }
    }
  }
  check_refusal({head + "1,5\n2,6\nsensor fault\n3,7\n"}, {"line 4", "sensor fault"});
  check_refusal({head + "1,5\n2,6\nSubtotal,11\n3,7\n"}, {"line 4"});
  check_refusal({head + "1,5\n2,6\nx,y\n3,7\n"}, {"line 4, column 2"});
  check_refusal({"Level\noops\n6\n7\n", "1", "dB"}, {"line 2, column 1"});
  check_refusal({"Room A 50\nRoom B 60\nHall 70\n", "3", "dB"}, {"line 3"});
  check_refusal({head + "Points,3\nRBW,100\n" + rows}, {"data_line = 4"});
  check_refusal({"1 5 6\n2 5 6\n3 6\n4 5 6\n", "2", "dB"}, {"line 3", "2 cells"});
  check_refusal({head + repeated("1,5\r\n", 100000) + "2,x\n"}, {"line 100002, column 2"});
}

TEST_CASE("stacked blocks are listed, never merged") {
  const std::string second = "1,7\n2,8\n";
  const std::vector<std::string> files{
      head + rows + head + second,
      head + rows + "\n" + head + second,
      head + rows + "\n\n" + second,
      head + rows + "Trace 2\nPoints,2\n" + second,
      head + rows + "Trace,2\n" + second,
      head + rows + "\nNight\n4,7\n5,8\n",
      "# " + head + rows + "# " + head + "4,7\n5,8\n",
      "# " + head + rows + "\n# f (Hz),Power (W)\n4,7\n5,8\n",
      "# Y unit: dBm\n" + rows + "# Y unit: W\n4,7\n5,8\n",
      "# Trace 1\n" + rows + "# Trace 2\n4,7\n5,8\n",
      head + "# Trace 1\n" + rows + "# Trace 2\n4,7\n5,8\n",
      "# Trace A\nN,-10.5\nE,20\nS,3.25\n# Trace B\nW,7\nX,8\n"s,
      head + rows + "\n1.5,7\n2.5,8\n",
      head + rows + "\n4,7,0\n5,8,0\n",
      head + rows + "t;P (dBm)\n4;7\n5;8\n",
      "Site,Day\nA,-10.5\nB,20\nC,3.25\n\nSite,Night\nD,7\nE,8\n"s};
  for (const std::string& text : files) {
    check_refusal({text, "2", "dBm"}, {"2 blocks", "block = N", "block 2: lines"});
    INFO(text);
    Request request = request_for("2", "dBm");
    request.block = 1;
    CHECK(collect(text, request).values == Values{-10.5, 20, 3.25});
    request.block = 2;
    CHECK(collect(text, request).values == Values{7, 8});
    request.block = 3;
    CHECK(refusal(text, request).find("2 blocks") != std::string::npos);
    request.block = 0;
    request.all_blocks = true;
    CHECK(collect(text, request).values.size() == 5);
  }
  check_refusal({"P (dBm)\n1\n2\nP (dBm)\n3\n4\n", "1"}, {"2 blocks"});
  check_refusal({repeated("125,250,500\n1,2,3\n4,5,6\n", 2), "2", "dB"}, {"2 blocks"});
  check_refusal({"Model,X\nRBW,1\nVBW,2\n\n12:00,5,6\n", "2", "dB"}, {"2 blocks"});
  check_refusal({"Day\n1\n2\n\nNight\n3\n4\n", "1", "dB"}, {"2 blocks"});
  check_refusal({"f,a\n" + rows + "\nf,b\n" + second, "b", "dB"}, {"2 blocks"});
}

TEST_CASE("a line may be long, but not endless") {
  const std::string note(std::size_t{3} << 20, 'x');
  check_forms({{"f,P (dBm),note\n1,-10.5," + note + "\n2,20," + note + "\n3,3.25,\n"}});

  std::size_t given = 0;
  LineReader lines([&](char* into, std::size_t capacity) {
    std::fill_n(into, capacity, '1');
    given += capacity;
    return capacity;
  });
  CHECK_THROWS_WITH(lines.next(), "line 1 is longer than the limit of 16 MiB");
  CHECK(given < std::size_t{17} << 20);
}

TEST_CASE("rows of another width than the header are read right, or stop the run") {
  check_forms({
      {"\"P (dBm)\",\"Q (dBm)\"\n\"1\",-10.5,1\n\"2\",20,2\n\"7\",3.25,3\n", "P"},
      {"\"P (dBm)\"\n\"1\",-10.5\n\"2\",20\n\"3\",3.25\n", "P"},
      {"Site     P (dBm)\nNew York  -10.5\nParis     20\nRio de Janeiro  3.25\n"},
      {"Site      P (dBm)\nParis     -10.5\nNew York  20\nRome      3.25\n"},
  });
  check_refusal({"P (dBm),Q (dBm)\n1,-50.5,-10.5\n2,-60.5,-20.5\n", "P"}, {"has no name"});
  const std::string first = "a,b,P (dBm),Q (dBm)\n1,1,-50.5,-1\n";
  check_refusal({first + "2,-60.5,-2\n3,1,-70.5,-3\n", "P"}, {"line 3", "3 cells"});
  const Collected got = collect(first + "2,1,-60.5\n3,1,-70.5,-3\n", request_for("P"));
  CHECK(got.values == Values{-50.5, -60.5, -70.5});
  CHECK(got.report.notes.at(0).starts_with("1 short row"));
}

TEST_CASE("padding does not stand in for a cell between spaces") {
  for (const std::string& padding : {"\u00A0"s, "\0\0"s}) {
    std::string text = "f P(dBm) Q(dBm)\n";
    for (int i = 1; i < 500; ++i) text += std::to_string(i) + " -50 -1\n";
    check_refusal({text + "500 -1 " + padding + "\n501 -50 -1\n", "P"}, {"line 501", "2 cells"});
  }
}

TEST_CASE("last rows do not pass for a footer") {
  check_forms({
      {"Ch,P (dBm)\n1,-10.5\n2,20\nLeft,3.25\n"},
      {"Detector,P (dBm)\nPeak,-10.5\nQP,20\nAverage,3.25\n"},
      {"Detector,f,P (dBm)\nPeak,1,-10.5\nAverage,1,20\nPeak,2,3.25\n", "P"},
  });
  for (const std::string text : {"Ch,L (dB)\n1,50\n2,55\nLeft,60\nRight,70\n",
                                 "Pos,P (dBm)\n1,-50\n2a,-60\n3,-70\nRef,-30\n"}) {
    CHECK(collect(text, request_for("2")).values.size() == 4);
  }
  check_refusal({"Ch,L (dB)\n1,50\n2,55\nLeft,600\n"}, {"line 4", "a row or a footer"});
  CHECK(collect("Ch,L (dB)\n1,50\n2,55\nLeq,53\n", request_for("2")).report.footer_lines == 1);
  check_refusal({head + rows + "Ref,12\n"}, {"line 5", "a row or a footer"});
  CHECK(collect(head + rows + "RBW,120000\n", request_for("2")).report.footer_lines == 1);
}

TEST_CASE("a logger's row of processing names no column") {
  const Collected got = collect(
      "\"TOA5\",\"Hill\",\"CR1000\",\"17\"\n\"TIMESTAMP\",\"RECORD\",\"AirT\"\n"
      "\"TS\",\"RN\",\"°C\"\n\"\",\"\",\"Avg\"\n\"2024-01-31 12:00:00\",0,5\n"
      "\"2024-01-31 12:10:00\",1,6\n",
      request_for("AirT"));
  CHECK(got.columns.at(0).title() == "column 3 ('AirT')");
  CHECK(got.values == Values{5, 6});
}
