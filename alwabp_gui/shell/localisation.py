"""Put the window, Qt's own dialogs, numbers and dates in the user's language."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from alwabp_gui.system import settings
from alwabp_gui.system.languages import closest_language, use_language


def apply_language(application: QCoreApplication) -> None:
    system, chosen = QLocale.system(), settings.choice("language")
    system_language = closest_language(system.uiLanguages()[0])
    code = use_language(system_language if chosen == "system" else chosen)
    # Mexico and Spain share a language but not a decimal sign: keep the system's ways if they fit.
    fits = chosen == "system" or system.language() == QLocale(code).language()
    locale = system if fits else QLocale(code)
    QLocale.setDefault(QLocale("en") if locale.language() == QLocale.Language.C else locale)
    translator = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(translator)
    if translator.load(
        f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    ):
        application.installTranslator(translator)
