//! The command line. The doc comments here are its help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use encoding_rs::Encoding;

use crate::formats::records::text::encoding_named;
use crate::formats::records::{FileOptions, dates};
use crate::jobs::{DateOrder, DecimalMark, DurationUnit, InputFormat};

/// Builds, checks and reads PLCS (ISO 10303-239) XML through templates
#[derive(Parser)]
#[command(
    name = "plcs",
    version,
    propagate_version = true,
    after_help = "\
Examples:
  plcs templates                                  List the templates
  plcs describe SerialisedAsset --format csv      Get a blank table to fill in
  plcs build assets.csv readings.xlsx -o out.xml  Turn records into PLCS XML
  plcs check out.xml                              Find what is wrong with a file
  plcs extract out.xml                            Get the records back

A file named - is standard input. The exit status is 0 for success, also with warnings,
1 for faults in the data, and 2 for a wrong call or a failure to read or write."
)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Show errors only: no warnings, summary or progress
    #[arg(short, long, global = true, display_order = 900)]
    pub quiet: bool,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Turn records in JSON, JSON Lines, CSV, TSV or workbooks into PLCS XML
    #[command(after_help = "\
Examples:
  plcs build fleet.json -o fleet.xml
  plcs build assets.xlsx readings.csv --timezone Europe/London --date-order dmy -o fleet.xml
  plcs build logbook.xlsx --map logbook.map.json -o logbook.xml
  plcs build --template Exemplar:MeasuredProperty - < readings.csv")]
    Build(Box<BuildArguments>),
    /// Make one PLCS file of several, and of records, keeping once what they have in common
    #[command(after_help = "\
Examples:
  plcs merge march.xml april.xml -o spring.xml
  plcs merge fleet.xml logbook.xlsx --map logbook.map.json --name Fleet -o updated.xml")]
    #[command(mut_arg("inputs", |it| it.help("PLCS XML, and files of records")))]
    Merge(Box<BuildArguments>),
    /// List what has been added, removed and changed between two PLCS files
    #[command(after_help = "\
Example:
  plcs diff march.xml april.xml

The exit status is 0 if the files say the same, 1 if they differ, and 2 for a failure.")]
    Diff(DiffArguments),
    /// Write a first map for a table whose headers are its own, to finish and give to build --map
    #[command(
        after_help = "Example:\n  plcs map logbook.xlsx --template Exemplar:MeasuredProperty -o logbook.map.json"
    )]
    Map(MapArguments),
    /// Check PLCS XML against the model, its rules, the reference data and the templates
    #[command(after_help = "\
Examples:
  plcs check fleet.xml
  plcs check --exchange Local:FleetReport fleet.xml
  plcs check --strict --rdl project.ttl --format json inbox/*.xml")]
    Check(CheckArguments),
    /// Turn PLCS XML into records
    #[command(after_help = "\
Examples:
  plcs extract fleet.xml -o fleet.json
  plcs extract fleet.xml -o fleet.xlsx
  plcs extract fleet.xml --template Exemplar:MeasuredProperty --format csv -o readings.csv")]
    Extract(ExtractArguments),
    /// Check PLCS XML, and write one HTML page with its findings, tables, charts and timelines
    #[command(after_help = "\
Examples:
  plcs view fleet.xml -o fleet.html
  plcs view --strict --rdl project.ttl delivery.xml -o delivery.html

The page is written even if the file has faults. The exit status is that of check.")]
    View(ViewArguments),
    /// List the templates and the exchanges
    #[command(after_help = "Example:\n  plcs templates")]
    Templates,
    /// Show one template's properties, JSON Schema, diagram, blank table or source, or an exchange
    #[command(after_help = "\
Examples:
  plcs describe Exemplar:SerialisedAsset
  plcs describe Local:FleetReport
  plcs describe Exemplar:MeasuredProperty --format csv -o readings.csv
  plcs describe Exemplar:MeasuredProperty -o readings.xlsx
  plcs describe OASIS:Certification --format svg -o certification.svg
  plcs describe Exemplar:ReportableEvent --format rust -o src/partner.rs")]
    Describe(DescribeArguments),
    /// Show a block or a select of the PLCS model, or search them by a word
    #[command(after_help = "\
Examples:
  plcs model DateTimeAssignment
  plcs model ProductSelect
  plcs model serial")]
    Model {
        /// A block, a select, or a word in the name of one or of a member [default: list them all]
        name: Option<String>,
    },
    /// Show the reference data as a tree
    #[command(after_help = "\
Examples:
  plcs terms date
  plcs terms --rdl project.ttl")]
    Terms(TermsArguments),
    /// Turn a PLCSlib page, as text or saved HTML, into a template! call
    #[command(after_help = "Example:\n  plcs import WorkOrder.html -o src/work_order.rs")]
    Import(ImportArguments),
    /// Print a script that makes a shell complete this command
    #[command(after_help = "\
Examples:
  plcs completions bash > ~/.local/share/bash-completion/completions/plcs
  plcs completions fish > ~/.config/fish/completions/plcs.fish")]
    Completions {
        /// The shell that will run it
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub(super) struct BuildArguments {
    /// Files of records. A key in one may be used in any other
    #[arg(required = true, value_name = "INPUT", value_hint = ValueHint::FilePath)]
    pub inputs: Vec<PathBuf>,
    #[command(flatten)]
    pub destination: Destination,
    /// The template of records that name none
    #[arg(short, long, value_name = "NAME")]
    pub template: Option<String>,
    #[command(flatten)]
    pub exchange: ExchangeFlag,
    #[command(flatten)]
    pub rules: RuleFlags,
    #[command(flatten)]
    pub reading: ReadFlags,
    #[command(flatten)]
    pub header: HeaderFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Reading the inputs")]
pub(super) struct ReadFlags {
    /// The records that each row of a table gives, with {"$column": "S/N"} for a cell
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub map: Option<PathBuf>,
    /// The zone of times that have none, such as Europe/London or +01:00 [default: UTC, with a warning]
    #[arg(long, value_name = "ZONE", value_parser = zone, allow_hyphen_values = true)]
    pub timezone: Option<String>,
    /// The order in a date such as 05/03/2024 [default: what its column proves]
    #[arg(long, value_name = "ORDER", ignore_case = true)]
    pub date_order: Option<DateOrder>,
    /// The mark before the decimals of a number in a table [default: what its column proves]
    #[arg(long, value_name = "MARK")]
    pub decimal_mark: Option<DecimalMark>,
    /// The unit in which a time such as 1523:24 gives a number
    #[arg(long, value_name = "UNIT")]
    pub duration: Option<DurationUnit>,
    #[command(flatten)]
    pub file: FileFlags,
    /// Leave out the column with this header. Repeatable
    #[arg(long, value_name = "HEADER")]
    pub ignore_column: Vec<String>,
}

#[derive(Args)]
pub(super) struct FileFlags {
    /// What separates cells: comma, semicolon, tab or one character [default: what fits the header]
    #[arg(long, value_name = "CHARACTER", value_parser = delimiter)]
    pub delimiter: Option<u8>,
    /// The encoding of text with no byte-order mark, such as windows-1250 [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding_named)]
    pub encoding: Option<&'static Encoding>,
    /// The format of every input [default: by name and content]
    #[arg(long, value_name = "FORMAT")]
    pub input_format: Option<InputFormat>,
    /// Read only this sheet of a workbook. Repeatable
    #[arg(long, value_name = "NAME")]
    pub sheet: Vec<String>,
    /// Read a table's cells that hold only this, such as N/A, as empty. Repeatable
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub empty: Vec<String>,
}

#[derive(Args)]
pub(super) struct MapArguments {
    /// The table, as CSV, TSV or a workbook
    #[arg(value_hint = ValueHint::FilePath)]
    pub table: PathBuf,
    /// What each row is
    #[arg(short, long, value_name = "NAME")]
    pub template: String,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub file: FileFlags,
}

#[derive(Args)]
#[command(next_help_heading = "The file's header")]
pub(super) struct HeaderFlags {
    /// The name of the exchange file
    #[arg(long, value_name = "TEXT")]
    pub name: Option<String>,
    /// When it was made: a date and time, or "now" [default: none, so that equal input gives equal output]
    #[arg(long, alias = "timestamp", value_name = "TIME")]
    pub time_stamp: Option<String>,
    /// Who made it
    #[arg(long, value_name = "TEXT")]
    pub author: Option<String>,
    /// The organization that sends it
    #[arg(long, alias = "organisation", value_name = "TEXT")]
    pub organization: Option<String>,
    /// The system that the data comes from
    #[arg(long, value_name = "TEXT")]
    pub system: Option<String>,
}

#[derive(Args)]
pub(super) struct CheckArguments {
    /// PLCS XML files, each checked by itself
    #[arg(required = true, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub files: Vec<PathBuf>,
    /// Text shows the first 50 errors and warnings, and JSON all of them
    #[arg(short, long, default_value = "text")]
    pub format: CheckFormat,
    #[command(flatten)]
    pub exchange: ExchangeFlag,
    #[command(flatten)]
    pub rules: RuleFlags,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum CheckFormat {
    Text,
    Json,
}

#[derive(Args)]
pub(super) struct DiffArguments {
    /// The earlier PLCS XML file
    #[arg(value_hint = ValueHint::FilePath)]
    pub old: PathBuf,
    /// The later one
    #[arg(value_hint = ValueHint::FilePath)]
    pub new: PathBuf,
    /// How the differences are written
    #[arg(short, long, default_value = "text")]
    pub format: CheckFormat,
    #[command(flatten)]
    pub terms: TermFlags,
}

#[derive(Args)]
pub(super) struct ExtractArguments {
    /// A PLCS XML file
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    #[command(flatten)]
    pub destination: Destination,
    /// Give only the instances of this template, each with what it refers to
    #[arg(short, long, value_name = "NAME")]
    pub template: Option<String>,
    /// CSV needs --template [default: by the name of the output, or else json]
    #[arg(short, long)]
    pub format: Option<RecordFormat>,
    #[command(flatten)]
    pub rules: RuleFlags,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum RecordFormat {
    Json,
    Jsonl,
    Csv,
    Xlsx,
}

#[derive(Args)]
pub(super) struct ViewArguments {
    /// A PLCS XML file
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub exchange: ExchangeFlag,
    #[command(flatten)]
    pub rules: RuleFlags,
}

#[derive(Args)]
pub(super) struct DescribeArguments {
    /// The template or the exchange. Its context may be left out if no other has that name
    pub name: String,
    /// What to show [default: by the name of the output, or else text]
    #[arg(short, long)]
    pub format: Option<DescribeFormat>,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub terms: TermFlags,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum DescribeFormat {
    Text,
    #[value(alias = "json")]
    JsonSchema,
    Svg,
    Dot,
    Csv,
    Xlsx,
    #[value(alias = "rs")]
    Rust,
}

#[derive(Args)]
pub(super) struct TermsArguments {
    /// Show only the terms with this in their name, and those above and below them
    pub word: Option<String>,
    #[command(flatten)]
    pub terms: TermFlags,
}

#[derive(Args)]
pub(super) struct ImportArguments {
    /// The page, saved as text or HTML
    #[arg(value_hint = ValueHint::FilePath)]
    pub page: PathBuf,
    #[command(flatten)]
    pub destination: Destination,
    /// The encoding of a page with no byte-order mark [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding_named)]
    pub encoding: Option<&'static Encoding>,
}

#[derive(Args)]
pub(super) struct Destination {
    /// Write to this file, replacing it only once all is written [default: standard output]
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct ExchangeFlag {
    /// Hold the whole file to this exchange: its contents, their counts and its constraints
    #[arg(long, value_name = "NAME")]
    pub exchange: Option<String>,
}

#[derive(Args)]
pub(super) struct RuleFlags {
    /// Make every warning an error
    #[arg(long)]
    pub strict: bool,
    #[command(flatten)]
    pub terms: TermFlags,
}

#[derive(Args)]
pub(super) struct TermFlags {
    /// Your own reference data: OWL as RDF/XML or Turtle, or a table of term, kind and parent. Repeatable
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub rdl: Vec<PathBuf>,
    /// Your project's official IRIs for the provisional ones
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub term_map: Option<PathBuf>,
}

impl FileFlags {
    pub fn options(&self) -> FileOptions<'_> {
        FileOptions {
            format: self.input_format,
            encoding: self.encoding,
            delimiter: self.delimiter,
            sheets: &self.sheet,
            empty_marks: &self.empty,
        }
    }
}

impl TermFlags {
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.rdl.iter().chain(&self.term_map)
    }
}

impl Destination {
    /// The format that the output's extension names.
    pub fn format<F: ValueEnum>(&self) -> Option<F> {
        F::from_str(&self.extension()?, true).ok()
    }

    /// What to say if the output's extension names another format than the one that it gets.
    pub fn misnomer<F: ValueEnum + PartialEq>(&self, format: &F) -> Option<String> {
        const UNWRITTEN: [&str; 12] =
            ["tsv", "tab", "xls", "xlsb", "xlsm", "ods", "xml", "html", "yaml", "yml", "pdf", "png"];
        let (extension, written) = (self.extension()?, format.to_possible_value()?);
        let written = written.get_name();
        let is_unwritten = || UNWRITTEN.contains(&&*extension) || extension == "ndjson" && written != "jsonl";
        let is_other = self.format::<F>().map_or_else(is_unwritten, |named| named != *format);
        is_other
            .then(|| format!("the output's name ends in .{extension}, but it is written as {written}; see --format"))
    }

    /// In lower case.
    pub fn extension(&self) -> Option<String> {
        Some(self.output.as_ref()?.extension()?.to_str()?.to_ascii_lowercase())
    }
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"comma" => Ok(b','),
        b"semicolon" => Ok(b';'),
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !matches!(byte, b'"' | b'\r' | b'\n') => Ok(byte),
        _ => Err("give comma, semicolon, tab or one ASCII character"),
    }
}

fn zone(name: &str) -> Result<String, String> {
    dates::zone_named(name).map(|_| name.into())
}
