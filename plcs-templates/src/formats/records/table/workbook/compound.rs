//! The compound file that an xls workbook is wrapped in.

/// How many sectors of the allocation table the header lists, and where.
const LISTED: usize = 109;
const LIST: usize = 76;
const ENTRY: usize = 128;
/// A shorter stream lies in the mini stream, in pieces of `MINI_SECTOR` bytes.
const MINI_BELOW: usize = 4096;
const MINI_SECTOR: usize = 64;

/// The stream of this name, unless the file lacks it or is damaged.
pub(super) fn stream(file: &[u8], name: &str) -> Option<Vec<u8>> {
    let size = match u16_at(file, 30)? {
        shift @ (9 | 12) => 1_usize << shift,
        _ => return None,
    };
    let sectors: Vec<_> = file.chunks(size).skip(1).collect();
    let table = allocation_table(file, &sectors)?;
    let directory = chain(&sectors, &table, u32_at(file, 48)?);
    let is_named = |entry: &&[u8]| {
        let units = entry[..64].chunks_exact(2).filter_map(|unit| u16_at(unit, 0)).take_while(|&unit| unit != 0);
        String::from_utf16_lossy(&Vec::from_iter(units)).eq_ignore_ascii_case(name)
    };
    // An embedded workbook has a stream of the same name.
    let mut entries = directory.chunks_exact(ENTRY).filter(is_named);
    let entry = entries.next().filter(|_| entries.next().is_none())?;
    let (start, length) = (u32_at(entry, 116)?, u32_at(entry, 120)? as usize);
    let mut bytes = if length < MINI_BELOW {
        let mini_stream = chain(&sectors, &table, u32_at(&directory, 116)?);
        let mini_table = chain(&sectors, &table, u32_at(file, 60)?);
        chain(&Vec::from_iter(mini_stream.chunks(MINI_SECTOR)), &Vec::from_iter(numbers(&mini_table)), start)
    } else {
        chain(&sectors, &table, start)
    };
    bytes.truncate(length);
    Some(bytes)
}

/// For each sector, the one that follows it.
fn allocation_table(file: &[u8], sectors: &[&[u8]]) -> Option<Vec<u32>> {
    let mut holders = Vec::from_iter(numbers(file.get(LIST..LIST + LISTED * 4)?));
    let mut next = u32_at(file, 68)?;
    while let Some(sector) = sectors.get(next as usize).filter(|_| holders.len() < sectors.len()) {
        holders.extend(numbers(sector.get(..sector.len().checked_sub(4).filter(|&end| end >= 4)?)?));
        next = u32_at(sector, sector.len() - 4)?;
    }
    let listed = holders.into_iter().map_while(|holder| sectors.get(holder as usize));
    Some(listed.flat_map(|sector| numbers(sector)).take(sectors.len()).collect())
}

/// Bounded, as a damaged table may loop.
fn chain(sectors: &[&[u8]], table: &[u32], start: u32) -> Vec<u8> {
    let links = std::iter::successors(Some(start), |&at| table.get(at as usize).copied());
    Vec::from_iter(links.map_while(|at| sectors.get(at as usize).copied()).take(sectors.len())).concat()
}

fn numbers(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.chunks_exact(4).filter_map(|number| u32_at(number, 0))
}

pub(super) fn u16_at(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

pub(super) fn u32_at(bytes: &[u8], at: usize) -> Option<u32> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}
