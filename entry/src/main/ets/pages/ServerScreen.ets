import { Action, ButtonBar } from '../components/ButtonBar';
import { FieldRow } from '../components/FieldRow';
import { FormPage } from '../components/FormPage';
import { Remark, Wording } from '../components/Remark';
import { SectionCard } from '../components/SectionCard';
import { SwitchRow } from '../components/SwitchRow';
import { accountWording, testWording } from '../components/UploadTexts';
import { CameraApp } from '../viewmodel/CameraApp';
import { ServerForm } from '../viewmodel/ServerForm';

/** Where uploads go, and when. */
@ComponentV2
export struct ServerScreen {
  @Param @Require app: CameraApp;
  private readonly form: ServerForm = new ServerForm(this.app.transfers.account, this.app.transfers.queue);

  private get outcome(): Wording | undefined {
    if (this.form.busy) {
      return { name: 'testing', text: $r('app.string.server_testing'), tone: 'plain' };
    }
    if (this.form.problem !== undefined) {
      return accountWording(this.form.problem);
    }
    return this.form.result === undefined ? undefined : testWording(this.form.result);
  }

  private get actions(): Action[] {
    const save: Action = {
      name: 'save-server',
      label: $r('app.string.server_save'),
      prominent: true,
      run: (): Promise<void> => this.form.saveAndTest(),
    };
    const forget: Action = {
      name: 'forget-server',
      label: $r('app.string.server_forget'),
      run: (): Promise<void> => this.form.forget(),
    };
    return this.app.transfers.account.details.address === '' ? [save] : [save, forget];
  }

  build() {
    FormPage({ name: 'server-form', title: $r('app.string.upload_title'), onBack: () => this.app.back() }) {
      SectionCard({ title: $r('app.string.section_server') }) {
        this.details()
      }
      SectionCard({ title: $r('app.string.section_when') }) {
        SwitchRow({
          name: 'upload-automatically',
          title: $r('app.string.upload_automatically'),
          isOn: this.app.transfers.account.automatic,
          unavailable: this.app.transfers.account.server === undefined ? $r('app.string.upload_no_server') : undefined,
          onSwitch: (isOn: boolean) => this.app.transfers.setAutomatic(isOn),
        })
      }
    }
  }

  @Builder
  details() {
    FieldRow({
      name: 'server-address',
      title: $r('app.string.server_address'),
      value: this.form.address,
      hint: $r('app.string.server_address_hint'),
      kind: InputType.URL,
      onEdit: (value: string) =>
        this.form.edit((form) => {
          form.address = value;
        }),
    })
    Remark({ name: 'server-advice', text: $r('app.string.server_advice') })
    FieldRow({
      name: 'server-user',
      title: $r('app.string.server_user'),
      value: this.form.user,
      onEdit: (value: string) =>
        this.form.edit((form) => {
          form.user = value;
        }),
    })
    FieldRow({
      name: 'server-password',
      title: $r('app.string.server_password'),
      value: this.form.password,
      hint: this.form.keepsPassword ? $r('app.string.server_password_kept') : '',
      kind: InputType.Password,
      onEdit: (value: string) =>
        this.form.edit((form) => {
          form.password = value;
        }),
    })
    if (this.form.plain) {
      SwitchRow({
        name: 'allow-http',
        title: $r('app.string.server_allow_http'),
        isOn: this.form.allowPlainHttp,
        onSwitch: (isOn: boolean) =>
          this.form.edit((form) => {
            form.allowPlainHttp = isOn;
          }),
      })
    }
    Remark({
      name: this.outcome?.name ?? 'test-advice',
      text: this.outcome?.text ?? $r('app.string.server_test_advice'),
      tone: this.outcome?.tone ?? 'plain',
      busy: this.form.busy,
    })
    ButtonBar({ actions: this.actions })
  }
}
