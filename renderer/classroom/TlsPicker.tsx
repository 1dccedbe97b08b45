import type { ReactNode } from "react";
import { type ChosenFile, MAX_PEM_BYTES } from "../../shared/protocol/classroom.ts";
import { FilePicker } from "../import/FilePicker.tsx";
import { useTranslator } from "../state/session.ts";

interface Props {
  label: string;
  onChosen(file: ChosenFile): void;
  onFault(name: string): void;
}

export function TlsPicker({ label, onChosen, onFault }: Props): ReactNode {
  const { t } = useTranslator();
  const read = (file: File): void => {
    const { name, size } = file;
    const reader = new FileReader();
    reader.onerror = () => onFault(name);
    reader.onload = () => onChosen({ name, base64: String(reader.result).split(",")[1] ?? "" });
    if (size > MAX_PEM_BYTES) onFault(name);
    else reader.readAsDataURL(file);
  };
  return (
    <FilePicker accept="" aria-label={t("class.browse-for", { label })} onFile={read}>
      {t("class.browse")}
    </FilePicker>
  );
}
