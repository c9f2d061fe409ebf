<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-alwabp">
    <comment>ALWABP Planner project</comment>
    <comment xml:lang="de">ALWABP-Planner-Projekt</comment>
    <comment xml:lang="es">Proyecto de ALWABP Planner</comment>
    <comment xml:lang="pt_BR">Projeto do ALWABP Planner</comment>
    <sub-class-of type="application/json"/>
    <icon name="alwabp-planner"/>
    <glob pattern="*.alwabp"/>
  </mime-type>
</mime-info>
