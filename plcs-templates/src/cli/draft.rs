//! The new content of a file, until it is complete. It has no name until then, so an interrupt leaves nothing behind.

use std::fs::{self, File};
use std::io::{self, Seek};
use std::path::Path;

use tempfile::{Builder, TempPath};

pub(super) struct Draft<'a> {
    pub file: File,
    target: &'a Path,
}

impl<'a> Draft<'a> {
    /// In the target's folder, as a rename is atomic only within one file system.
    pub fn new(target: &'a Path) -> io::Result<Self> {
        Ok(Self { file: tempfile::tempfile_in(folder_of(target))?, target })
    }

    /// Replaces the target in one step.
    pub fn put_in_place(mut self) -> io::Result<()> {
        let named = if let Some(linked) = self.link()? { linked } else { self.copy()? };
        named.persist(self.target).map_err(|failed| failed.error)?;
        // This makes the new name outlast a power cut. Not every system allows it, and the result is there all the same.
        let _ = File::open(folder_of(self.target)).and_then(|folder| folder.sync_all());
        Ok(())
    }

    /// Gives the draft itself a name, where the file system can.
    #[cfg(target_os = "linux")]
    fn link(&self) -> io::Result<Option<TempPath>> {
        use rustix::fs::{AtFlags, CWD, linkat};
        self.settle(&self.file)?;
        let own = format!("/proc/self/fd/{}", std::os::fd::AsRawFd::as_raw_fd(&self.file));
        let link = |name: &Path| Ok(linkat(CWD, &own, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
        Ok(names().make_in(folder_of(self.target), link).ok().map(tempfile::NamedTempFile::into_temp_path))
    }

    #[cfg(not(target_os = "linux"))]
    fn link(&self) -> io::Result<Option<TempPath>> {
        Ok(None)
    }

    fn copy(&mut self) -> io::Result<TempPath> {
        let mut names = names();
        #[cfg(unix)]
        if !self.target.exists() {
            names.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        }
        let mut copy = names.tempfile_in(folder_of(self.target))?;
        self.file.rewind()?;
        io::copy(&mut self.file, copy.as_file_mut())?;
        self.settle(copy.as_file())?;
        Ok(copy.into_temp_path())
    }

    /// Gives a file the target's owner and permissions, and sees it onto the disk.
    fn settle(&self, file: &File) -> io::Result<()> {
        if let Ok(existing) = fs::metadata(self.target) {
            #[cfg(unix)]
            {
                use std::os::unix::fs::{MetadataExt, fchown};
                // Only some users may give a file away, so each is kept where that is allowed.
                let _ = fchown(file, None, Some(existing.gid()));
                let _ = fchown(file, Some(existing.uid()), None);
            }
            file.set_permissions(existing.permissions())?;
        }
        // Some file systems report a full disk only now.
        file.sync_data()
    }
}

fn names() -> Builder<'static, 'static> {
    let mut builder = Builder::new();
    builder.prefix(".plcs-").suffix(".tmp");
    builder
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
