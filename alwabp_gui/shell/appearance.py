"""The user's choice of colours, text size and language. Pages take colours through `theme`."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QObject, Qt, QTranslator
from PySide6.QtGui import QColor, QFont, QFontInfo, QIcon, QPainter, QPalette
from PySide6.QtWidgets import QApplication, QProxyStyle, QStyle, QStyleOption, QToolTip, QWidget

from alwabp_gui.system import settings
from alwabp_gui.system.languages import closest_language, use_language
from alwabp_gui.widgets import theme
from solver.text import tr_later

THEMES = {
    "system": tr_later("Same as the &System"),
    "light": tr_later("&Light"),
    "dark": tr_later("&Dark"),
}
TEXT_SIZES = {
    "system": (tr_later("Same as the &System"), 1.0),
    "large": (tr_later("&Large"), 1.2),
    "larger": (tr_later("&Very Large"), 1.45),
}

_Part = QStyle.PrimitiveElement
_CORNER_RADII = {  # in percent, of the parts that need an outline in the dark
    _Part.PE_IndicatorCheckBox: 20,
    _Part.PE_IndicatorRadioButton: 100,
    _Part.PE_PanelMenu: 0,
}
_Role = QPalette.ColorRole
_COLOURS = {getattr(_Role, name): pair for name, pair in theme.COLOURS["palette"].items()}
_TEXT = ("#1B1F24", "#E8EAED")
_TEXT_ROLES = (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText)


def palette(dark: bool) -> QPalette:
    made = QPalette(QColor(_COLOURS[_Role.Button][dark]), QColor(_COLOURS[_Role.Window][dark]))
    for role, colours in _COLOURS.items():
        made.setColor(role, QColor(colours[dark]))
    faded = theme.blend(QColor(_TEXT[dark]), made.color(_Role.Window), 0.55)
    for role in _TEXT_ROLES:
        made.setColor(role, QColor(_TEXT[dark]))
        made.setColor(QPalette.ColorGroup.Disabled, role, faded)
    return made


class _Style(QProxyStyle):
    """Fusion, with outlines that show in a dark palette, and without icons on OK and Cancel."""

    def standardIcon(
        self,
        icon: QStyle.StandardPixmap,
        option: QStyleOption | None = None,
        widget: QWidget | None = None,
    ) -> QIcon:
        is_button = icon.name.startswith("SP_Dialog")
        return QIcon() if is_button else super().standardIcon(icon, option, widget)

    def drawPrimitive(
        self, element: _Part, option: QStyleOption, painter: QPainter, widget: QWidget | None = None
    ) -> None:
        super().drawPrimitive(element, option, painter, widget)
        if element in _CORNER_RADII and theme.is_dark():
            enabled, radius = option.state & QStyle.StateFlag.State_Enabled, _CORNER_RADII[element]
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme.tint(theme.text(), 0.55 if enabled else 0.25))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            box = option.rect.toRectF().adjusted(0.5, 0.5, -0.5, -0.5)
            painter.drawRoundedRect(box, radius, radius, Qt.SizeMode.RelativeSize)
            painter.restore()


class Appearance(QObject):
    """Applies the user's theme and text size; "system" follows the desktop as it changes."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._dark_at_start = theme.is_dark()
        self._system_font = QApplication.font()
        QApplication.setStyle(_Style("Fusion"))
        self._hints = QApplication.styleHints()  # kept, or PySide gives up its accessibility()
        self._hints.colorSchemeChanged.connect(self.apply_theme)
        self._hints.accessibility().contrastPreferenceChanged.connect(self.apply_theme)

    def apply_theme(self) -> None:
        chosen = settings.choice("theme")
        dark = chosen == "dark" or (chosen != "light" and self._system_is_dark())
        keeps_systems = chosen not in ("light", "dark") and self._wants_high_contrast()
        QApplication.setPalette(QPalette() if keeps_systems else palette(dark))
        QToolTip.setPalette(QApplication.palette())

    def apply_text_size(self) -> None:
        _, scale = TEXT_SIZES.get(settings.choice("text_size"), TEXT_SIZES["system"])
        font = QFont(self._system_font)
        font.setPointSizeF(QFontInfo(font).pointSizeF() * scale)
        QApplication.setFont(font)

    def _wants_high_contrast(self) -> bool:
        preference = self._hints.accessibility().contrastPreference()
        return preference == Qt.ContrastPreference.HighContrast

    def _system_is_dark(self) -> bool:
        scheme = self._hints.colorScheme()
        if scheme == Qt.ColorScheme.Unknown:
            return self._dark_at_start
        return scheme == Qt.ColorScheme.Dark


def apply_language(application: QCoreApplication) -> None:
    """To the window and Qt's dialogs. The region stays the system's."""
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
