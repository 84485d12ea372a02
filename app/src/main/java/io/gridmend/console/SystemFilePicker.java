package io.gridmend.console;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Chooses files with the desktop's own dialogs. */
record SystemFilePicker(Window owner) implements FilePicker {
    @Override
    public Optional<Path> caseToOpen(Path near) {
        FileChooser chooser = chooser("Open case", near, "json");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> fileToWrite(String title, Path suggestion) {
        String name = String.valueOf(suggestion.getFileName());
        FileChooser chooser = chooser(title, suggestion, name.substring(name.lastIndexOf('.') + 1));
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> folder(String title, Path near) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        folderOf(near).ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(String title, Path near, String extension) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(extension.toUpperCase(Locale.ROOT) + " files", "*." + extension));
        folderOf(near).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private static Optional<File> folderOf(Path file) {
        return Optional.ofNullable(file.getParent()).filter(Files::isDirectory).map(Path::toFile);
    }
}
