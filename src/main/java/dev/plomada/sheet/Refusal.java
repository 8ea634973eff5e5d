package dev.plomada.sheet;

import dev.plomada.text.Names;
import dev.plomada.text.Phrase;
import dev.plomada.text.UserError;

/** Why a file is not read: one sentence that says what it is and what to do. */
enum Refusal {
    MISSING("{0} no existe: revise el nombre y la carpeta.", "{0} does not exist: check the name and the folder."),
    UNREADABLE(
            "{0} no se puede abrir: revise sus permisos y que otro programa no lo tenga bloqueado.",
            "{0} cannot be opened: check its permissions and that no other program has it locked."),
    FOLDER("{0} es una carpeta: indique un archivo.", "{0} is a folder: name a file."),
    NO_CSV(
            "{0} es una carpeta sin archivos CSV: indique un libro .xlsx o guarde en ella cada hoja como CSV.",
            "{0} is a folder with no CSV files: name an .xlsx workbook or save each sheet in it as CSV."),
    EMPTY(
            "{0} está vacío (0 bytes): vuelva a guardarlo o a copiarlo.",
            "{0} is empty (0 bytes): save it or copy it again."),
    DAMAGED(
            "{0} está incompleto o dañado: vuelva a copiarlo, o ábralo en Excel y guárdelo como .xlsx.",
            "{0} is incomplete or damaged: copy it again, or open it in Excel and save it as .xlsx."),
    PASSWORD(
            "{0} está protegido con contraseña: guarde una copia sin contraseña como .xlsx.",
            "{0} is protected by a password: save a copy without the password as .xlsx."),
    TEXT(
            "{0} es un archivo de texto, no un libro de Excel: guarde las planillas como .xlsx o .csv.",
            "{0} is a text file, not an Excel workbook: save the schedules as .xlsx or .csv."),
    NOT_TEXT(
            "{0} no es texto, aunque tiene nombre de CSV: ábralo en Excel y guárdelo como CSV.",
            "{0} is not text, although it is named as a CSV file: open it in Excel and save it as CSV."),
    PDF(
            "{0} es un PDF, no un libro de Excel: use la planilla original, guardada como .xlsx.",
            "{0} is a PDF, not an Excel workbook: use the original spreadsheet, saved as .xlsx."),
    WORD(
            "{0} es un documento de Word o similar: copie sus tablas a Excel y guárdelas como .xlsx.",
            "{0} is a Word document or the like: copy its tables into Excel and save them as .xlsx."),
    ODS(
            "{0} es una planilla OpenDocument (ODS): ábrala en LibreOffice y guárdela como .xlsx.",
            "{0} is an OpenDocument spreadsheet (ODS): open it in LibreOffice and save it as .xlsx."),
    NUMBERS(
            "{0} es un documento de Apple Numbers: expórtelo como .xlsx.",
            "{0} is an Apple Numbers document: export it as .xlsx."),
    XLSB(
            "{0} es un libro binario de Excel (XLSB): ábralo en Excel y guárdelo como .xlsx.",
            "{0} is a binary Excel workbook (XLSB): open it in Excel and save it as .xlsx."),
    OLD_EXCEL(
            "{0} es un libro de Excel 95 o anterior: ábralo en Excel y guárdelo como .xlsx.",
            "{0} is a workbook of Excel 95 or earlier: open it in Excel and save it as .xlsx."),
    HTML(
            "{0} es una página web (HTML), no un libro de Excel: ábrala en Excel y guárdela como .xlsx.",
            "{0} is a web page (HTML), not an Excel workbook: open it in Excel and save it as .xlsx."),
    XML(
            "{0} es un documento XML, no un libro de Excel: ábralo en Excel y guárdelo como .xlsx.",
            "{0} is an XML document, not an Excel workbook: open it in Excel and save it as .xlsx."),
    ZIP(
            "{0} es un archivo ZIP, no un libro de Excel: descomprímalo y use el .xlsx que contenga.",
            "{0} is a ZIP archive, not an Excel workbook: unpack it and use the .xlsx inside."),
    UNKNOWN(
            "{0} no es un libro de Excel ni un CSV: guarde las planillas como .xlsx.",
            "{0} is neither an Excel workbook nor a CSV file: save the schedules as .xlsx.");

    private final String spanish;
    private final String english;

    Refusal(String spanish, String english) {
        this.spanish = spanish;
        this.english = english;
    }

    UserError of(String file) {
        return new UserError(spanish, english, file);
    }

    static Phrase damagedSheet(String file, String sheet) {
        return Phrase.of(
                "La hoja {1} de {0} está dañada y no se leyó: abra el libro en Excel y vuelva a guardarlo.",
                "Sheet {1} of {0} is damaged and was not read: open the workbook in Excel and save it again.",
                file,
                Names.quote(sheet));
    }
}
