"""Put the window and Qt's dialogs in the user's language. The region stays the system's."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from alwabp_gui.system import settings
from alwabp_gui.system.languages import closest_language, use_language


def apply_language(application: QCoreApplication) -> None:
    system, chosen = QLocale.system(), settings.choice("language")
    system_language = closest_language(system.uiLanguages()[0])
    code = use_language(system_language if chosen == "system" else chosen)
    has_region = system.language() != QLocale.Language.C
    QLocale.setDefault(system if has_region else QLocale(code))
    translator = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(translator)
    if translator.load(
        f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    ):
        application.installTranslator(translator)
