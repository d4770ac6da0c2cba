//! One HTML page that shows a file. It holds the data as JSON, and the script in `page/`, which draws it.

mod causes;
mod data;
mod excerpt;
mod html;
mod rows;

pub(crate) use html::write_page;
